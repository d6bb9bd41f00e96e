import { html, type TemplateResult } from 'lit-html';
import { formError } from 'myriapod/forms';
import { readLedger } from '../database.js';
import { fold, type Ledger, schemas, type Values } from '../rows.js';
import { editingRoutes, textField } from './editing.js';
import { type App, amount, damageNotice, page, type Routes } from './frame.js';

function list(app: App, ledger: Ledger): TemplateResult {
  const rows = ledger.budgets
    .toSorted((one, other) => one.period.localeCompare(other.period) || one.category.localeCompare(other.category))
    .map(
      ({ id, category, cents, period }) => html`<li>
        <a href=${app.url('budgets.edit', { id })}>
          <strong>${category}</strong> <span class="ledger-amount">${amount(cents)} <small>a ${period}</small></span>
        </a>
      </li>`,
    );
  const content = rows[0]
    ? html`<ul class="ledger-card ledger-rows">${rows}</ul>`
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

async function check({ category, period }: Values<'budgets'>, id: string): Promise<void> {
  const { budgets } = await readLedger();
  const twin = budgets.find(
    (other) => other.id !== id && other.period === period && fold(other.category) === fold(category),
  );
  if (twin) throw formError({ category: `${twin.category} has a ${period}ly budget already.` });
}

export function budgetPages(routes: Routes, app: App): void {
  editingRoutes(routes, app, { kind: 'budgets', noun: 'budget', title: 'Budgets', list, controls, check });
}
