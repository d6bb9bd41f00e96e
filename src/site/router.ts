import { render } from 'lit-html';
import { createRouter } from 'myriapod';

const base = import.meta.env.BASE_URL;

/** Pages are lit-html templates, shown in `<main>`. The routes are in routes.ts. */
export const router = createRouter({ outlet: document.querySelector('main'), base, render });

/** The `href` of a file or of another section, whose routes may not be fetched yet. */
export const siteUrl = (path: `/${string}`): string => base + path.slice(1);
