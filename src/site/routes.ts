import { type Group, lazy, lazyRoutes, type Router } from 'myriapod';
import { addRedirect } from 'myriapod/routes';
import { errorPage, headingOf } from './errors/error-page.js';
import { titled } from './page.js';

/** The site's map. Each section is a chunk, which adds its own routes when it is first visited or preloaded. */
export function addSiteRoutes(router: Router): void {
  const home = lazy(async () => (await import('./home/home-page.js')).homePage);
  const docs = lazyRoutes(async () => (await import('./docs/routes.js')).docsRoutes);
  const playground = lazyRoutes(async () => (await import('./playground/routes.js')).playgroundRoutes);
  const blog = lazyRoutes(async () => (await import('./blog/routes.js')).blogRoutes);
  const gallery = lazyRoutes(async () => (await import('./gallery/routes.js')).galleryRoutes);
  const game = lazyRoutes(async () => (await import('../../game/pages/index.js')).gameRoutes);
  const ledger = lazyRoutes(async () => {
    const { ledgerRoutes } = await import('./ledger/index.js');
    return (group: Group<'/ledger'>) => ledgerRoutes(group, router);
  });

  router.get('/', { title: 'Myriapod: a typed router for the browser' }, home);
  addRedirect(router, '/index.html', '/');
  // A chat app can take a sentence's full stop for part of the link.
  addRedirect(router, '/game.', '/game');
  router.group('/docs', docs);
  router.group('/playground', playground);
  router.group('/blog', blog);
  router.group('/gallery', gallery);
  router.group('/game', game);
  router.group('/ledger', ledger);

  router.notFound(
    { title: titled('No such page') },
    lazy(async () => (await import('./errors/not-found-page.js')).notFoundPage),
  );
  // Not lazy: it has to show when chunks cannot be fetched.
  router.onError({ title: (error) => titled(headingOf(error)) }, errorPage);
}
