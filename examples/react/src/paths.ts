// It imports no page and no router, so every page can import it.
import { path } from 'myriapod';
import * as v from 'valibot';

export const feed = path('/', { query: v.object({ q: v.optional(v.string(), '') }) });
export const article = path('/articles/{slug}');
export const favourite = path('/articles/{slug}/favourite');
export const editArticle = path('/articles/{slug}/edit');
export const newArticle = path('/write');
export const person = path('/people/{handle}');
export const signIn = path('/sign-in', { query: v.object({ next: v.optional(v.string()) }) });
export const signOut = path('/sign-out');
