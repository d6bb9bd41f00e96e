// A small budget book: the worked example of docs/ledger.md.
import './styles/index.css';
import { type Group, layout, type RouterControls, redirect } from 'myriapod';
import { createFlash, forms } from 'myriapod/forms';
import { budgetPages } from './pages/budgets.js';
import { dataPages } from './pages/data.js';
import { expensePages } from './pages/expenses.js';
import { type App, frame, titled, troublePage } from './pages/frame.js';
import { overviewPage } from './pages/overview.js';

const TROUBLES = [
  [400, 'That address has a fault'],
  [503, 'The ledger cannot be opened'],
] as const;

export function ledgerRoutes(group: Group<'/ledger'>, router: RouterControls): void {
  forms(router);
  const app: App = {
    flash: createFlash(router),
    url: (name, params, query) => router.url(`ledger.${name}`, params, { query }),
    done(next, message) {
      app.flash.message = message;
      return redirect(app.url(next));
    },
  };

  group.group('', { name: 'ledger.' }, (ledger) => {
    layout(ledger, () => frame(app));
    overviewPage(ledger, app);
    expensePages(ledger, app);
    budgetPages(ledger, app);
    dataPages(ledger, app);
    ledger.notFound({ title: titled('Not in the ledger') }, () =>
      troublePage(app, 'Not in the ledger', 'It may have been deleted, or kept in another browser.'),
    );
    for (const [status, heading] of TROUBLES)
      ledger.onError(status, { title: titled(heading) }, (error) => troublePage(app, heading, error.message));
  });
}
