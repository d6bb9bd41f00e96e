import { preload } from 'myriapod/preload';
import { progressBar } from 'myriapod/progress';
import { viewTransitions } from 'myriapod/transitions';
import { serveCopyButtons } from './copy-buttons.js';
import { workOffline } from './offline.js';
import { router } from './router.js';
import { addSiteRoutes } from './routes.js';

addSiteRoutes(router);
preload(router);
progressBar(router);
serveCopyButtons();
// The lightbox animates its own moves between an album and its pictures.
const albumOf = (url: URL): string => url.pathname.replace(/(\/gallery\/[^/]+).*/, '$1');
viewTransitions(router, { skip: ({ from, to }) => albumOf(from) === albumOf(to) });

router.subscribe(() => {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.site-header nav a')) {
    link.classList.toggle('is-open', router.isActive(link.href, { partial: true }));
  }
});

router.start().then(() => {
  if (import.meta.env.PROD && navigator.serviceWorker) workOffline(navigator.serviceWorker);
});
