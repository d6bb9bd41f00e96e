import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import fc from 'fast-check';
import { openDB } from 'idb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { addMonths } from '../../../src/site/ledger/calendar.js';
import { changeContents, deleteRow, readContents, readLedger, saveRow } from '../../../src/site/ledger/database.js';
import { readLedgerFile, writeLedgerFile } from '../../../src/site/ledger/ledger-file.js';
import { merge } from '../../../src/site/ledger/merge.js';
import { sampleRows } from '../../../src/site/ledger/sample.js';
import { totalsOf } from '../../../src/site/ledger/totals.js';
import { typedAmount } from '../../../src/site/ledger/typed-amount.js';

// This file pins the format: every later release has to read it whole.
const VERSION_1 = readFileSync('test/unit/ledger/files/version-1.json', 'utf8');
const { budgets, expenses } = JSON.parse(VERSION_1);
const [lunch] = expenses;

const importRows = (rows) => changeContents((contents) => merge(contents, { budgets: [], expenses: [], ...rows }));
const importFile = async (content) => importRows(await readLedgerFile(new Blob([content])));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const startAgain = () => vi.stubGlobal('indexedDB', new IDBFactory());

beforeEach(startAgain);
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test.each([
  ['as exported', VERSION_1],
  ['with a byte-order mark', `\ufeff${VERSION_1}`],
  ['with CRLF', VERSION_1.replaceAll('\n', '\r\n')],
  ['with CR', VERSION_1.replaceAll('\n', '\r')],
  ['as UTF-16 LE', utf16(`\ufeff${VERSION_1}`)],
  ['as UTF-16 BE', utf16(`\ufeff${VERSION_1}`).swap16()],
  ['as UTF-16 LE with no mark', utf16(VERSION_1)],
  ['as UTF-16 BE with no mark', utf16(VERSION_1).swap16()],
])('a file %s imports whole, and exports the same', async (_, content) => {
  await importFile(content);
  expect(await readLedger()).toEqual({ budgets, expenses, damaged: [] });
  expect(writeLedgerFile(await readContents())).toBe(VERSION_1);
});

test.each([
  ['in a legacy code page', Buffer.from(VERSION_1, 'latin1'), 'save it again as UTF-8'],
  ['that is empty', ' ', 'is empty'],
  ['that is cut short', VERSION_1.slice(0, 99), 'not valid JSON'],
  ['of another program', '[]', "not a ledger's export"],
  ['of a later version', '{"format":"myriapod-ledger","version":2}', 'version 2, which needs a newer ledger'],
  ['without its lists', '{"format":"myriapod-ledger","version":1}', 'lacks its list'],
])('a file %s is refused with the cause', async (_, content, cause) => {
  await expect(importFile(content)).rejects.toMatchObject({
    issues: [{ path: ['file'], message: expect.stringContaining(cause) }],
  });
});

test('a file past the limit is refused unread', async () => {
  await expect(readLedgerFile({ size: 50_000_001 })).rejects.toThrow('over the limit of 50 MB');
});

test('a database of version 1 opens whole', async () => {
  const upgrade = (database) => {
    for (const [name, rows] of Object.entries({ budgets, expenses })) {
      const store = database.createObjectStore(name);
      for (const row of rows) store.put(row, row.id);
    }
  };
  (await openDB('myriapod-ledger', 1, { upgrade })).close();
  expect(await readLedger()).toEqual({ budgets, expenses, damaged: [] });
});

test('a database of a later version is reported and left alone', async () => {
  (await openDB('myriapod-ledger', 2)).close();
  await expect(readLedger()).rejects.toThrow('A newer version of the site has stored it');
});

test.each([
  [{ ...lunch, date: '2026-02-30' }, 'date'],
  [{ ...lunch, date: '03/02/2026' }, 'date'],
  [{ ...lunch, cents: '1250' }, 'cents'],
  [{ ...lunch, cents: 12.5 }, 'cents'],
  [{ ...lunch, category: ' ' }, 'category'],
  [{ ...lunch, updated: 'today' }, 'updated'],
  [{ ...lunch, id: '../x' }, 'id'],
  [{ ...lunch, note: 'A pasted copy' }, 'id'],
  [null, ''],
])('the bad row %j is reported, kept once and exported, and replaces nothing', async (raw, field) => {
  const rows = { expenses: [lunch, raw] };
  expect(await importRows(rows)).toMatchObject({ added: 1, damaged: 1 });
  expect(await importRows(rows)).toMatchObject({ known: 2 });
  const ledger = await readLedger();
  expect(ledger.expenses).toEqual([lunch]);
  expect(ledger.damaged.map(({ raw, problems }) => [raw, [...problems.keys()]])).toEqual([[raw, [field]]]);
  expect(JSON.parse(writeLedgerFile(await readContents())).expenses).toContainEqual(raw);
});

test('a damaged row in storage outlives the import of a sound one with its id', async () => {
  await changeContents(async (contents) => contents.expenses.set(lunch.id, 'garbled'));
  await importRows({ expenses: [lunch] });
  expect(await readLedger()).toMatchObject({ expenses: [lunch], damaged: [{ raw: 'garbled' }] });
});

test('of two states of a row the later stays, and an edit in the file counts', async () => {
  await importRows({ expenses: [lunch] });
  expect(await importRows({ expenses: [Object.fromEntries(Object.entries(lunch).reverse())] })).toMatchObject({
    known: 1,
  });
  expect(await importRows({ expenses: [{ ...lunch, cents: 2 }] })).toMatchObject({ updated: 1 });
  expect(await importRows({ expenses: [{ ...lunch, updated: '2026-02-04 12:00+05:30' }] })).toMatchObject({ older: 1 });
  expect((await readLedger()).expenses).toEqual([{ ...lunch, cents: 2 }]);
});

test('saving keeps the time of creation and unknown keys, and deleting can be undone', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-01-01') });
  await importRows({ expenses: [{ ...lunch, receipt: 'r7' }] });
  await saveRow('expenses', lunch.id, { cents: 5 });
  const restore = await deleteRow('expenses', lunch.id);
  expect((await readLedger()).expenses).toEqual([]);
  await restore();
  expect((await readLedger()).expenses).toEqual([
    { ...lunch, cents: 5, receipt: 'r7', updated: '2027-01-01T00:00:00.000Z' },
  ]);
});

test('an import that fails half way stores nothing', async () => {
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (row, key) {
    if (key === 'e2') throw new DOMException('Full', 'QuotaExceededError');
    return put.call(this, row, key);
  });
  await expect(importFile(VERSION_1)).rejects.toThrow('Nothing was saved. This browser has no storage left');
  expect(await readLedger()).toEqual({ budgets: [], expenses: [], damaged: [] });
});

test('totals go by month and year, join spellings of a category and leave out what was paid back', () => {
  const spend = (date, category, cents, repaid) => ({ date, category, cents, repaid });
  const totals = totalsOf(
    {
      budgets: ['month', 'year'].map((period) => ({ category: 'Café', cents: 100, period })),
      expenses: [
        spend('2026-02-01', 'CAFE\u0301', 1),
        spend('2026-02-28', 'Café', 2),
        spend('2026-03-01', 'Café', 4),
        spend('2025-02-01', 'Café', 8),
        spend('2026-02-02', 'Café', 16, true),
        spend('2026-02-02', 'Bus\u00a0 pass', 16),
        spend('2026-02-02', 'Bus pass', 16),
      ],
    },
    '2026-02',
  );
  expect(totals).toMatchObject({
    month: [{ spent: 3 }],
    year: [{ spent: 7 }],
    unplanned: [{ category: 'Bus pass', spent: 32 }],
  });
});

test('the sample rows are sound on the first day of a year', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2027, 0, 1) });
  expect(await importRows(sampleRows())).toMatchObject({ added: 25, damaged: 0 });
  expect(addMonths('2027-01', -1)).toBe('2026-12');
});

test('of twin budgets both are kept, and the one that was saved last counts', async () => {
  const twin = { ...budgets[0], id: 'a1', category: 'CAFÉ', cents: 5, updated: '2026-03-01T00:00:00Z' };
  const counted = async () => totalsOf(await readLedger(), '2026-02').month.map(({ budget }) => budget.id);
  await importRows({ budgets: [...budgets, twin] });
  expect((await readLedger()).budgets).toEqual([twin, ...budgets]);
  expect(await counted()).toEqual(['a1']);
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-01-01') });
  await saveRow('budgets', 'b1', {});
  expect(await counted()).toEqual(['b1']);
});

test('an export gives the same totals in another browser, also with a copy of a row in it', async () => {
  await importRows({ expenses: [lunch] });
  await changeContents(async (contents) => contents.expenses.set('0', { ...lunch, cents: 1 }));
  const file = writeLedgerFile(await readContents());
  startAgain();
  await importFile(file);
  expect((await readLedger()).expenses).toEqual([lunch]);
});

test('whatever an imported row holds, saving its form makes it sound', async () => {
  const odd = fc.constantFrom(null, 5, '', '12345', 'x', [], {}, '1970-01-01T00:00:00Z', '9999-12-31T23:00-05:00');
  const changes = fc.dictionary(fc.constantFrom(...Object.keys(lunch), 'period', 'other'), odd);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom('budgets', 'expenses'), changes, async (kind, changes) => {
      startAgain();
      const [sound] = { budgets, expenses }[kind];
      const { id, created, updated, ...values } = sound;
      await importRows({ [kind]: [{ ...sound, ...changes }] });
      const [key] = (await readContents())[kind].keys();
      await saveRow(kind, key, values);
      expect(await readLedger()).toMatchObject({ [kind]: [values], damaged: [] });
    }),
  );
});

test.each([
  ['en-GB', '£12.50', 1250],
  ['de', '12,50 €', 1250],
  ['de-CH', 'Fr. 12.50', 1250],
  ['ja', '1000円', 100_000],
  ['en-GB', '$12.50', 'currency'],
  ['en-GB', '£12.505', 'decimals'],
  ['en-GB', '£0', 'min'],
])('in %s, the amount %s gives %s', (locale, typed, expected) => {
  const { value, issues } = typedAmount(locale).convert(typed);
  expect(value ?? issues[0].code).toBe(expected);
});
