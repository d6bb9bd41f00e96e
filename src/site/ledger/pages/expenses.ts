import { html, type TemplateResult } from 'lit-html';
import { checkbox } from 'myriapod/converters';
import { dayInWords, today } from '../calendar.js';
import { fold, type Ledger, type Row, schemas, type Values } from '../rows.js';
import { sumOf } from '../totals.js';
import { editingRoutes, type ListQuery, textField } from './editing.js';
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

function findExpenses({ expenses }: Ledger, query: ListQuery): Row<'expenses'>[] {
  return newestFirst(expenses)
    .filter(({ category }) => !query.category || fold(category) === fold(query.category))
    .filter(({ note, category, date }) => fold(`${note} ${category} ${dayInWords(date)}`).includes(fold(query.q)));
}

function results(app: App, found: Row<'expenses'>[], { q, category, page }: ListQuery): TemplateResult {
  if (found.length === 0) return html`<p class="ledger-quiet">No expense matches “${q || category}”.</p>`;
  const pages = Math.ceil(found.length / PAGE_SIZE);
  const at = Math.min(page, pages);
  const step = (to: number, label: string): TemplateResult =>
    html`<a class="button" href=${app.url('expenses.list', {}, { q: q || undefined, category: category || undefined, page: to })}>${label}</a>`;
  return html`
    <p class="ledger-quiet">${count(found.length, 'expense')}, ${amount(sumOf(found.filter(({ repaid }) => !repaid)))} spent</p>
    ${expenseRows(app, found.slice((at - 1) * PAGE_SIZE, at * PAGE_SIZE))}
    <div class="button-row">${at > 1 ? step(at - 1, 'Newer') : ''}${at < pages ? step(at + 1, 'Older') : ''}</div>`;
}

function list(app: App, ledger: Ledger, query: ListQuery): TemplateResult {
  const { q, category } = query;
  const content =
    ledger.expenses.length > 0
      ? html`
        ${category && html`<p>Only the category <strong>${category}</strong>. <a href=${app.url('expenses.list')}>Show all</a></p>`}
        <form class="ledger-search" role="search">
          ${category && html`<input type="hidden" name="category" value=${category} />`}
          <input type="search" name="q" value=${q} aria-label="Search expenses" placeholder="Word or month" />
          <button>Search</button>
        </form>
        ${results(app, findExpenses(ledger, query), query)}`
      : html`<p class="ledger-card ledger-quiet">No expenses yet. Each one that you add counts against its category's budget.</p>`;
  return page(app, 'Expenses', html`${damageNotice(app, ledger)}${content}`, addExpenseButton(app));
}

function controls(row: Partial<Values<'expenses'>>, isNew: boolean): TemplateResult {
  // A damaged row may have lost its date, and today's would be a guess. Its yes or no may still be a word.
  const shown = schemas.expenses.present(isNew ? { date: today(), ...row } : row);
  const repaid = checkbox().convert(row.repaid);
  const example = schemas.expenses.present({ cents: 1250 }).cents;
  return html`
    <div class="ledger-pair">
      ${textField('cents', 'Amount', shown.cents, `Like ${example}`, true)}
      ${textField('date', 'Date', shown.date, 'Day, month, year')}
    </div>
    ${textField('category', 'Category', shown.category, 'Pick one, or name a new one')}
    ${textField('note', 'Note', shown.note, 'Optional')}
    <label class="ledger-choice">
      <input type="checkbox" name="repaid" ?checked=${!repaid.issues && repaid.value} /> Paid back to me, so leave it out of the totals
    </label>`;
}

export function expensePages(routes: Routes, app: App): void {
  editingRoutes(routes, app, { kind: 'expenses', noun: 'expense', title: 'Expenses', list, controls });
}
