import { html, type TemplateResult } from 'lit-html';
import { redirect } from 'myriapod';
import * as v from 'valibot';
import { today } from '../calendar.js';
import { changeContents, eraseLedger, readContents, readLedger } from '../database.js';
import { readLedgerFile, writeLedgerFile } from '../ledger-file.js';
import { merge, type Tally } from '../merge.js';
import type { Damaged, Ledger } from '../rows.js';
import { sampleRows } from '../sample.js';
import { type App, count, page, type Routes, titled } from './frame.js';

const TALLY_WORDS: Record<keyof Tally, string> = {
  added: 'added',
  updated: 'updated',
  known: 'here already',
  older: 'older than the one here, which stays',
  damaged: 'damaged, and kept below',
};
const DAMAGED_SHOWN = 50;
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

const content = (app: App, { budgets, expenses, damaged }: Ledger): TemplateResult => html`
  <p>
    This browser holds ${count(budgets.length, 'budget')} and ${count(expenses.length, 'expense')}, and sends them nowhere.
    Clearing its site data erases them, so export now and then.
  </p>
  ${
    damaged[0] &&
    html`<section class="ledger-card ledger-damaged">
      <h2>${count(damaged.length, 'damaged row')}</h2>
      <p>Each is kept and exported as it is, and left out of the totals.</p>
      <ul>${damaged.slice(0, DAMAGED_SHOWN).map((row) => damagedRow(app, row))}</ul>
      ${damaged[DAMAGED_SHOWN] && html`<p>These are the first ${DAMAGED_SHOWN}.</p>`}
    </section>`
  }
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

export function dataPages(routes: Routes, app: App): void {
  function done(text: string, next: string, isBad = false): unknown {
    app.flash.message = { text, isBad };
    return redirect(app.url(next));
  }

  routes.get('/data', { name: 'data', load: readLedger, title: titled('Your data') }, ({ data }) =>
    page(app, 'Your data', content(app, data)),
  );
  routes.post('/data/export', { name: 'export' }, async () => {
    download(`ledger-${today()}.json`, writeLedgerFile(await readContents()));
  });
  routes.post('/data/import', { name: 'import', input: upload }, async ({ input }) => {
    const rows = await readLedgerFile(input.file);
    const tally = await changeContents((contents) => merge(contents, rows));
    const parts = Object.entries(tally).flatMap(([key, rows]) =>
      rows ? `${count(rows, 'row')} ${TALLY_WORDS[key as keyof Tally]}` : [],
    );
    return done(`Imported: ${parts.join('; ') || 'the file has no rows'}.`, 'data', tally.damaged > 0);
  });
  routes.post('/data/sample', { name: 'sample' }, async () => {
    await changeContents((contents) => merge(contents, sampleRows()));
    return done('These rows are made up. Erase them under Data when you have seen enough.', 'overview');
  });
  routes.delete('/data', { input: consent }, async () => {
    await eraseLedger();
    return done('The ledger is erased.', 'overview');
  });
}
