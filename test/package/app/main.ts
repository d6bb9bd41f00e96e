import { createRouter, redirect } from 'myriapod';
import { loaderCache } from 'myriapod/cache';
import { fields, number } from 'myriapod/converters';
import { forms } from 'myriapod/forms';
import { createLightbox } from 'myriapod/lightbox';
import { preload } from 'myriapod/preload';
import { progressBar } from 'myriapod/progress';
import { viewTransitions } from 'myriapod/transitions';

const html = (text: string) => document.createRange().createContextualFragment(text);
const picture = new URL('./picture.svg?no-inline', import.meta.url);

const router = createRouter({ outlet: document.querySelector('main') });
const double = router.get('/double/{n:int}', ({ params }) =>
  html(`<h1>${params.n * 2}</h1><img src="${picture}" alt="A square" width="200"><a href="/game">Play</a>`),
);
router.get('/', () => html('<form method="post"><input name="n" aria-label="Number"></form>'));
router.post('/', { input: fields({ n: number() }) }, ({ input }) => redirect(double.url({ n: input.n })));
router.get('/game', { load: () => import('myriapod/game') }, ({ data }) => ({
  mount: (outlet: HTMLElement) => data.mountGame(outlet, { mode: 'classic', seed: 7 }).destroy,
}));

// @ts-expect-error The types are real: an int is a number.
() => double.url({ n: 'one' });

for (const addOn of [forms, loaderCache, preload, progressBar, viewTransitions]) addOn(router);
createLightbox();
await router.start();
