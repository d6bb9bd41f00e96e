import { html, type TemplateResult } from 'lit-html';
import * as v from 'valibot';
import { addMonths, monthInWords, today } from '../calendar.js';
import { readLedger } from '../database.js';
import type { Ledger } from '../rows.js';
import { spentIn, sumOf, type Total, totalsOf } from '../totals.js';
import { addExpenseButton, expenseRows, newestFirst } from './expenses.js';
import { type App, amount, damageNotice, page, type Routes, titled, twinNotice } from './frame.js';

const LATEST = 5;

const month = v.message(v.pipe(v.string(), v.regex(/^[12]\d{3}-(0[1-9]|1[0-2])$/)), 'A month is written like 2026-12.');
const query = v.object({ month: v.optional(month, () => today().slice(0, 7)) });

const welcome = ({ url }: App): TemplateResult => html`
  <p class="lede">Say what you mean to spend, note what you do spend, and see how the two compare. It all stays in this browser.</p>
  <ol class="ledger-steps">
    <li class="ledger-card">
      <h2>Plan</h2>
      <p>Give a category a limit for each month or year.</p>
      <a class="button primary" href=${url('budgets.create')}>Set a budget</a>
    </li>
    <li class="ledger-card">
      <h2>Spend</h2>
      <p>Note each expense, and its bar fills up.</p>
      <a class="button" href=${url('expenses.create')}>Add an expense</a>
    </li>
    <li class="ledger-card">
      <h2>Or look first</h2>
      <p>Two months of made-up rows, easy to erase.</p>
      <form method="post" action=${url('sample')}><button>Try sample data</button></form>
    </li>
  </ol>
  <p class="ledger-quiet">Coming from another browser? <a href=${url('data')}>Import your file</a>.</p>`;

function bar({ url }: App, { category, spent, budget }: Total): TemplateResult {
  const name = html`<a href=${url('expenses.list', {}, { category })}>${category}</a>`;
  if (!budget) {
    const plan = html`<a href=${url('budgets.create', {}, { category })} aria-label="Set a budget for ${category}">Set a budget</a>`;
    return html`<li>${name} <span class="ledger-amount">${amount(spent)}</span> <small>${plan}</small></li>`;
  }
  const left = budget.cents - spent;
  return html`<li class=${left < 0 ? 'is-over' : ''}>
    ${name} <span class="ledger-amount">${amount(Math.abs(left))} ${left < 0 ? 'over' : 'left'}</span>
    <progress max=${budget.cents} value=${spent} aria-label="${category}, spent of its ${budget.period}ly budget"></progress>
    <small>${amount(spent)} of ${amount(budget.cents)}</small>
  </li>`;
}

function summary(app: App, ledger: Ledger, month: string): TemplateResult {
  const totals = totalsOf(ledger, month);
  const latest = newestFirst(ledger.expenses.filter(({ date }) => date.startsWith(month))).slice(0, LATEST);
  const left = sumOf(totals.month.map(({ budget, spent }) => ({ cents: budget!.cents - spent })));
  const figure = (label: string, cents: number): TemplateResult =>
    html`<div><dt>${label}</dt><dd>${amount(cents)}</dd></div>`;
  const bars = (heading: string, list: Total[]): unknown =>
    list.length === 0
      ? ''
      : html`<section class="ledger-card"><h2>${heading}</h2><ul class="ledger-bars">${list.map((total) => bar(app, total))}</ul></section>`;

  return html`
    <dl class="ledger-figures">
      ${figure(`Spent in ${monthInWords(month).split(' ')[0]}`, sumOf(spentIn(ledger, month)))}
      ${totals.month.length > 0 ? figure(left < 0 ? 'Over budget' : 'Left to spend', Math.abs(left)) : ''}
      ${figure(`Spent in ${month.slice(0, 4)}`, sumOf(spentIn(ledger, month.slice(0, 4))))}
    </dl>
    <div class="ledger-columns">
      ${bars('Monthly budgets', totals.month)}
      ${bars(`Yearly budgets, ${month.slice(0, 4)}`, totals.year)}
      ${bars('Without a budget', totals.unplanned)}
    </div>
    <h2>Latest expenses</h2>
    ${latest.length > 0 ? expenseRows(app, latest) : html`<p class="ledger-card ledger-quiet">None in ${monthInWords(month)}.</p>`}`;
}

export function overviewPage(routes: Routes, app: App): void {
  routes.get(
    '/',
    { name: 'overview', query, load: readLedger, title: titled('Overview') },
    ({ data, query: { month } }) => {
      const notices = html`${damageNotice(app, data)}${twinNotice(app, data)}`;
      if (data.budgets.length + data.expenses.length === 0) return page(app, 'Ledger', html`${notices}${welcome(app)}`);

      const step = (by: number, arrow: string): TemplateResult => {
        const to = addMonths(month, by);
        return html`<a class="button" href=${app.url('overview', {}, { month: to })} aria-label=${monthInWords(to)}>${arrow}</a>`;
      };
      const actions = html`<div class="button-row">${step(-1, '‹')}${step(1, '›')}${addExpenseButton(app)}</div>`;
      return page(app, monthInWords(month), html`${notices}${summary(app, data, month)}`, actions);
    },
  );
}
