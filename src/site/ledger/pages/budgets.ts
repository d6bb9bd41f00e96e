import { html, type TemplateResult } from 'lit-html';
import { formError } from 'myriapod/forms';
import { readLedger } from '../database.js';
import { type Ledger, type Row, schemas, type Values } from '../rows.js';
import { sortOutTwins, twinKey } from '../totals.js';
import { editingRoutes, textField } from './editing.js';
import { type App, amount, damageNotice, page, type Routes } from './frame.js';

const budgetLink = ({ url }: App, { id, category, cents, period }: Row<'budgets'>): TemplateResult => html`
  <a href=${url('budgets.edit', { id })}>
    <strong>${category}</strong> <span class="ledger-amount">${amount(cents)} <small>a ${period}</small></span>
  </a>`;

function budgetRows(app: App, budgets: Row<'budgets'>[]): TemplateResult {
  const sorted = budgets.toSorted(
    (one, other) => one.period.localeCompare(other.period) || one.category.localeCompare(other.category),
  );
  return html`<ul class="ledger-card ledger-rows">${sorted.map((budget) => html`<li>${budgetLink(app, budget)}</li>`)}</ul>`;
}

const twinSection = (app: App, spare: Row<'budgets'>[]): TemplateResult => html`
  <h2>Twins that do not count</h2>
  <p>A category has one budget for a month or a year: the one that was saved last. Open a twin to delete it, to rename it, or to save it so that it counts instead.</p>
  ${budgetRows(app, spare)}`;

function list(app: App, ledger: Ledger): TemplateResult {
  const { counted, spare } = sortOutTwins(ledger.budgets);
  const content =
    counted.length > 0
      ? html`${budgetRows(app, counted)}${spare.length > 0 ? twinSection(app, spare) : ''}`
      : html`<p class="ledger-card ledger-quiet">No budgets yet. A budget is what you mean to spend on one category in a month or a year.</p>`;
  const add = html`<a class="button primary" href=${app.url('budgets.create')}>Set a budget</a>`;
  return page(app, 'Budgets', html`${damageNotice(app, ledger)}${content}`, add);
}

function controls(row: Partial<Values<'budgets'>>): TemplateResult {
  const { category, cents, period = 'month' } = schemas.budgets.present(row);
  const choice = (value: string): TemplateResult =>
    html`<label class="ledger-choice"><input type="radio" name="period" value=${value} ?checked=${period === value} /> Each ${value}</label>`;
  return html`
    ${textField('category', 'Category', category, 'Such as Groceries or Holidays', !category)}
    ${textField('cents', 'Amount', cents, 'The most that you mean to spend', !!category)}
    <fieldset><legend>Period</legend>${choice('month')}${choice('year')}</fieldset>`;
}

/** Refuses a new twin. A row that is one already, or is damaged, can still be saved. */
async function check(values: Values<'budgets'>, id: string): Promise<void> {
  const { budgets, damaged } = await readLedger();
  const twins = budgets.filter((other) => twinKey(other) === twinKey(values));
  if (twins.length === 0 || twins.some((twin) => twin.id === id) || damaged.some(({ key }) => key === id)) return;
  throw formError({ category: `${twins[0]!.category} has a ${values.period}ly budget already.` });
}

export function budgetPages(routes: Routes, app: App): void {
  editingRoutes(routes, app, { kind: 'budgets', noun: 'budget', title: 'Budgets', list, controls, check });
}
