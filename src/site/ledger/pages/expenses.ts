import { html, type TemplateResult } from 'lit-html';
import type { Query } from 'myriapod';
import { dayInWords, today } from '../calendar.js';
import { fold, type Ledger, type Row, schemas, type Values } from '../rows.js';
import { sumOf } from '../totals.js';
import { editingRoutes, textField } from './editing.js';
import { type App, amount, count, damageNotice, page, type Routes } from './frame.js';

const PAGE_SIZE = 50;

export const newestFirst = (expenses: Row<'expenses'>[]): Row<'expenses'>[] =>
  expenses.toSorted((one, other) => other.date.localeCompare(one.date) || other.created.localeCompare(one.created));

export const addExpenseButton = ({ url }: App): TemplateResult =>
  html`<a class="button primary" href=${url('expenses.create')}>Add an expense</a>`;

export const expenseRows = ({ url }: App, expenses: Row<'expenses'>[]): TemplateResult => html`
  <ul class="ledger-card ledger-rows">
    ${expenses.map(
      ({ id, note, category, date, cents, repaid }) => html`<li>
        <a href=${url('expenses.edit', { id })}>
          <span><strong>${note || category}</strong> <small>${dayInWords(date)} · ${category}</small></span>
          <span class="ledger-amount">${repaid ? html`<s>${amount(cents)}</s> <small>paid back</small>` : amount(cents)}</span>
        </a>
      </li>`,
    )}
  </ul>`;

function list(app: App, ledger: Ledger, query: Query): TemplateResult {
  const search = `${query.q ?? ''}`.trim();
  const found = newestFirst(ledger.expenses).filter(({ note, category, date }) =>
    fold(`${note} ${category} ${dayInWords(date)}`).includes(fold(search)),
  );
  const pages = Math.ceil(found.length / PAGE_SIZE);
  const at = Math.max(1, Math.min(pages, Math.trunc(Number(query.page)) || 1));
  const step = (to: number, label: string): unknown =>
    to >= 1 && to <= pages
      ? html`<a class="button" href=${app.url('expenses.list', {}, { q: search || undefined, page: to })}>${label}</a>`
      : '';

  const content = ledger.expenses[0]
    ? html`
      <form class="ledger-search" role="search">
        <input type="search" name="q" value=${search} aria-label="Search expenses" placeholder="Word or month" />
        <button>Search</button>
      </form>
      <p class="ledger-quiet">
        ${
          found[0]
            ? `${count(found.length, 'expense')}, ${amount(sumOf(found.filter(({ repaid }) => !repaid)))} spent`
            : `No expense matches “${search}”.`
        }
      </p>
      ${found[0] && expenseRows(app, found.slice((at - 1) * PAGE_SIZE, at * PAGE_SIZE))}
      <div class="button-row">${step(at - 1, 'Newer')}${step(at + 1, 'Older')}</div>`
    : html`<p class="ledger-card ledger-quiet">No expenses yet. Each one that you add counts against its category's budget.</p>`;
  return page(app, 'Expenses', html`${damageNotice(app, ledger)}${content}`, addExpenseButton(app));
}

function controls(row: Partial<Values<'expenses'>>): TemplateResult {
  // A damaged row has lost its date, and today's would be a guess.
  const shown = schemas.expenses.present('id' in row ? row : { date: today(), ...row });
  const example = schemas.expenses.present({ cents: 1250 }).cents;
  return html`
    <div class="ledger-pair">
      ${textField('cents', 'Amount', shown.cents, `Like ${example}`, true)}
      ${textField('date', 'Date', shown.date, 'Day, month, year')}
    </div>
    ${textField('category', 'Category', shown.category, 'Pick one, or name a new one')}
    ${textField('note', 'Note', shown.note, 'Optional')}
    <label class="ledger-choice">
      <input type="checkbox" name="repaid" ?checked=${shown.repaid} /> Paid back to me, so leave it out of the totals
    </label>`;
}

export function expensePages(routes: Routes, app: App): void {
  editingRoutes(routes, app, { kind: 'expenses', noun: 'expense', title: 'Expenses', list, controls });
}
