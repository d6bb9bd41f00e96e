import { html, type TemplateResult } from 'lit-html';
import * as v from 'valibot';
import { today } from '../calendar.js';
import { changeContents, eraseLedger, readContents, readLedger } from '../database.js';
import { readLedgerFile, writeLedgerFile } from '../ledger-file.js';
import { merge, type Tally } from '../merge.js';
import type { Damaged, Ledger } from '../rows.js';
import { sampleRows } from '../sample.js';
import { sortOutTwins, twinKey } from '../totals.js';
import { type App, amount, count, page, type Routes, titled, twinNotice } from './frame.js';

const TALLY_WORDS: Record<keyof Tally, string> = {
  added: 'added',
  updated: 'updated',
  known: 'here already',
  older: 'older than the one here, which stays',
  damaged: 'damaged, and kept below',
};
const DAMAGED_SHOWN = 50;
const TWINS_NAMED = 5;
/** Safari reads the file only after the user has allowed the download. */
const DOWNLOAD_MS = 60_000;

const upload = v.message(v.object({ file: v.file() }), 'Choose a file first.');
const consent = v.object({ sure: v.literal(true, 'Tick the box to erase the ledger.') });

function download(name: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

const damagedRow = ({ url }: App, { kind, key, raw, problems }: Damaged): TemplateResult => html`
  <li>
    <code>${JSON.stringify(raw)}</code>
    <ul>${[...problems].map(([field, message]) => html`<li>${field && html`<strong>${field}:</strong>`} ${message}</li>`)}</ul>
    <a href=${url(`${kind}.edit`, { id: key })}>Repair or delete this ${kind.slice(0, -1)}</a>
  </li>`;

const damagedSection = (app: App, damaged: Damaged[]): TemplateResult => html`
  <section class="ledger-card ledger-damaged">
    <h2>${count(damaged.length, 'damaged row')}</h2>
    <p>Each is kept and exported as it is, and left out of the totals.</p>
    <ul>${damaged.slice(0, DAMAGED_SHOWN).map((row) => damagedRow(app, row))}</ul>
    ${damaged.length > DAMAGED_SHOWN ? html`<p>These are the first ${DAMAGED_SHOWN}.</p>` : ''}
  </section>`;

const content = (app: App, { budgets, expenses, damaged }: Ledger): TemplateResult => html`
  <p>
    This browser holds ${count(budgets.length, 'budget')} and ${count(expenses.length, 'expense')}, and sends them nowhere.
    Clearing its site data erases them, so export now and then.
  </p>
  ${damaged.length > 0 ? damagedSection(app, damaged) : ''}
  <div class="ledger-columns">
    <form class="ledger-card ledger-form" method="post" action=${app.url('export')}>
      <h2>Export</h2>
      <p>One JSON file with every row: a backup, or a way to another browser.</p>
      <button class="button primary">Export</button>
    </form>
    <form class="ledger-card ledger-form" method="post" action=${app.url('import')}>
      <h2>Import</h2>
      <div class="ledger-field">
        <label for="file">An exported file</label>
        <small id="file-hint">Its rows join those here. Of two states of a row, the later stays.</small>
        <input type="file" id="file" name="file" aria-describedby="file-hint" />
      </div>
      <button>Import</button>
    </form>
  </div>
  <form class="ledger-form" method="post" action=${app.url('data')}>
    <h2>Start again</h2>
    <label class="ledger-choice"><input type="checkbox" name="sure" /> Erase every budget and expense for good</label>
    <button class="ledger-danger" name="_method" value="delete">Erase</button>
  </form>`;

function describeImport(tally: Tally, { budgets }: Ledger): string {
  const parts = Object.entries(tally)
    .filter(([, rows]) => rows > 0)
    .map(([key, rows]) => `${count(rows, 'row')} ${TALLY_WORDS[key as keyof Tally]}`);
  const { counted, spare } = sortOutTwins(budgets);
  const twinKeys = new Set(spare.map(twinKey));
  const twins = counted
    .filter((budget) => twinKeys.has(twinKey(budget)))
    .map(
      ({ category, period, cents }) =>
        `${category} has more than one ${period}ly budget: only the latest, ${amount(cents)}, counts.`,
    );
  const more = twins.length > TWINS_NAMED ? [`The same goes for ${twins.length - TWINS_NAMED} more.`] : [];
  return [`Imported: ${parts.join('; ') || 'the file has no rows'}.`, ...twins.slice(0, TWINS_NAMED), ...more].join(
    ' ',
  );
}

export function dataPages(routes: Routes, app: App): void {
  routes.get('/data', { name: 'data', load: readLedger, title: titled('Your data') }, ({ data }) =>
    page(app, 'Your data', html`${twinNotice(app, data)}${content(app, data)}`),
  );
  routes.post('/data/export', { name: 'export' }, async () => {
    download(`ledger-${today()}.json`, writeLedgerFile(await readContents()));
  });
  routes.post('/data/import', { name: 'import', input: upload }, async ({ input }) => {
    const rows = await readLedgerFile(input.file);
    const tally = await changeContents((contents) => merge(contents, rows));
    return app.done('data', { text: describeImport(tally, await readLedger()), isBad: tally.damaged > 0 });
  });
  routes.post('/data/sample', { name: 'sample' }, async () => {
    await changeContents((contents) => merge(contents, sampleRows()));
    return app.done('overview', { text: 'These rows are made up. Erase them under Data when you have seen enough.' });
  });
  routes.delete('/data', { input: consent }, async () => {
    await eraseLedger();
    return app.done('overview', { text: 'The ledger is erased.' });
  });
}
