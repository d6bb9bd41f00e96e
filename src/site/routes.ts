import { html } from 'lit-html';
import { lazyRoutes, type Router } from 'myriapod';

// biome-ignore lint/suspicious/noExplicitAny: each section's own type comes with its plain import.
const sections = import.meta.glob<any>(['../../game/pages/index.ts', './ledger/index.ts']);

export function addSiteRoutes(router: Router): void {
  router.get('/', () => html`<div class="page"><h1>Myriapod</h1></div>`);
  router.group(
    '/game',
    lazyRoutes(async () => (await sections['../../game/pages/index.ts']!()).gameRoutes),
  );
  router.group(
    '/ledger',
    lazyRoutes(async () => {
      const { ledgerRoutes } = await sections['./ledger/index.ts']!();
      return (group) => ledgerRoutes(group, router);
    }),
  );
  router.notFound(() => html`<div class="page"><h1>No such page</h1></div>`);
  router.onError((error) => html`<div class="page"><h1>Something broke</h1><p>${error.message}</p></div>`);
}
