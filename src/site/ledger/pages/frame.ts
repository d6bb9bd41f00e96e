// What all of the ledger's pages share.
import { html, type TemplateResult } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';
import type { Group } from 'myriapod';
import type { Flash } from 'myriapod/forms';
import { type Ledger, locale } from '../rows.js';
import { sortOutTwins } from '../totals.js';

export type Routes = Group<'/ledger'>;

interface Notice {
  text: string;
  /** The address of an action that takes the change back. */
  undo?: string;
  isBad?: boolean;
}

export interface App {
  flash: Flash<Notice>;
  /** Ends an action: goes to the page with this name, and shows the notice there. */
  done(next: string, notice: Notice): unknown;
  url(name: string, params?: Record<string, string>, query?: Record<string, string | number | undefined>): string;
}

const amounts = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });

export const amount = (cents: number): string => amounts.format(cents / 100);
export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
export const titled = (heading: string): string => `${heading} · Ledger · Myriapod`;

export const frame = ({ url }: App): TemplateResult => html`
  <div class="page ledger">
    <nav class="ledger-tabs" aria-label="Ledger">
      <a href=${url('overview')}>Overview</a>
      <a href=${url('expenses.list')}>Expenses</a>
      <a href=${url('budgets.list')}>Budgets</a>
      <a href=${url('data')}>Data</a>
    </nav>
    <div data-outlet></div>
  </div>`;

/** The router moves focus to `autofocus`, so a screen reader starts at the message. */
function flashNotice({ flash: { message } }: App): unknown {
  const undo = message?.undo && html`<form method="post" action=${message.undo}><button>Undo</button></form>`;
  return (
    message &&
    html`<div class="ledger-notice ${message.isBad ? 'is-bad' : ''}" tabindex="-1" autofocus><p role="status">${message.text}</p>${undo}</div>`
  );
}

function leftOut(rows: unknown[], noun: string, href: string): unknown {
  if (rows.length === 0) return '';
  return html`<div class="ledger-notice is-bad">
    <p>${count(rows.length, noun)} kept out of the totals. <a href=${href}>Review and repair</a></p>
  </div>`;
}

export const damageNotice = ({ url }: App, { damaged }: Ledger): unknown =>
  leftOut(damaged, 'damaged row', url('data'));

export const twinNotice = ({ url }: App, { budgets }: Ledger): unknown =>
  leftOut(sortOutTwins(budgets).spare, 'twin budget', url('budgets.list'));

/** The key is new each time, so that no page gets the elements, and the typed text, of the one before. */
export const page = (app: App, heading: string, content: unknown, actions?: unknown): TemplateResult =>
  html`${keyed({}, html`<div class="ledger-head"><h1>${heading}</h1>${actions}</div>${flashNotice(app)}${content}`)}`;

export const troublePage = (app: App, heading: string, explanation: string): TemplateResult =>
  page(app, heading, html`<p>${explanation}</p><a class="button" href=${app.url('overview')}>To the overview</a>`);
