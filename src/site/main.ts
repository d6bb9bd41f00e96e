import { preload } from 'myriapod/preload';
import { progressBar } from 'myriapod/progress';
import { viewTransitions } from 'myriapod/transitions';
import { router } from './router.js';
import { addSiteRoutes } from './routes.js';

addSiteRoutes(router);
preload(router);
progressBar(router);
viewTransitions(router);

router.subscribe(() => {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.site-header nav a')) {
    link.classList.toggle('is-open', router.isActive(link.href, { partial: true }));
  }
});

router.start();
