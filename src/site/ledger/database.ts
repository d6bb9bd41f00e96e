import { type IDBPObjectStore, openDB } from 'idb';
import { formError } from 'myriapod/forms';
import { checkRow, isRecord, isTime, KINDS, type Kind, type Ledger, type Row, type Values } from './rows.js';

const NAME = 'myriapod-ledger';
const VERSION = 1;

const CAUSES: Record<string, string> = {
  QuotaExceededError: 'This browser has no storage left for the site. Free some space and try again.',
  SecurityError: 'This browser blocks storage for the site. Allow site data and try again.',
  VersionError: 'A newer version of the site has stored it. Reload the page.',
};

type Stores = Record<Kind, IDBPObjectStore<unknown, string[], Kind, 'readwrite'>>;

/** Each kind's rows as they are stored, by key. */
export type Contents = Record<Kind, Map<string, unknown>>;

/** Does all of `work` or none. No connection stays open, so none stands in the way of a later version's upgrade. */
async function transact<Result>(
  mode: 'readonly' | 'readwrite',
  work: (stores: Stores) => Promise<Result>,
): Promise<Result> {
  try {
    const database = await openDB(NAME, VERSION, {
      upgrade(database) {
        for (const kind of KINDS) database.createObjectStore(kind);
      },
    });
    const transaction = database.transaction([...KINDS], mode, { durability: 'strict' });
    database.close();
    const stores = Object.fromEntries(KINDS.map((kind) => [kind, transaction.objectStore(kind)]));
    const working = work(stores as Stores).catch((error: unknown) => {
      if (!transaction.error) transaction.abort();
      throw error;
    });
    return (await Promise.all([working, transaction.done]))[0];
  } catch (error) {
    const { name, message } = error as Error;
    const outcome = mode === 'readonly' ? 'The ledger could not be read.' : 'Nothing was saved.';
    throw formError(`${outcome} ${CAUSES[name] ?? `The browser's storage failed: ${message}`}`, 503);
  }
}

async function readStores(stores: Stores): Promise<Contents> {
  const read = async (kind: Kind): Promise<Map<string, unknown>> => {
    const [keys, rows] = await Promise.all([stores[kind].getAllKeys(), stores[kind].getAll()]);
    return new Map(keys.map((key, index) => [String(key), rows[index]]));
  };
  return { budgets: await read('budgets'), expenses: await read('expenses') };
}

export const readContents = (): Promise<Contents> => transact('readonly', readStores);

export async function readLedger(): Promise<Ledger> {
  const contents = await readContents();
  const ledger: Ledger = { budgets: [], expenses: [], damaged: [] };
  for (const kind of KINDS) {
    for (const [key, raw] of contents[kind]) {
      const row = await checkRow(kind, raw);
      if (row instanceof Map) ledger.damaged.push({ kind, key, raw, problems: row });
      else if (row.id === key) (ledger[kind] as Row<Kind>[]).push(row);
      else ledger.damaged.push({ kind, key, raw, problems: new Map([['id', 'Another row has this id.']]) });
    }
  }
  return ledger;
}

/** Unlike `randomUUID`, this works on a site without https too. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36).padStart(7, '0')).join('');

export const saveRow = <Of extends Kind>(kind: Of, id: string, values: Values<Of>): Promise<unknown> =>
  transact('readwrite', async (stores) => {
    const raw: unknown = await stores[kind].get(id);
    const before = isRecord(raw) ? raw : {};
    const now = new Date().toISOString();
    const created = isTime(before.created) ? before.created : now;
    return stores[kind].put({ ...before, ...values, id, created, updated: now }, id);
  });

/** Gives the function that puts the row back. */
export const deleteRow = (kind: Kind, key: string): Promise<() => Promise<unknown>> =>
  transact('readwrite', async (stores) => {
    const raw: unknown = await stores[kind].get(key);
    await stores[kind].delete(key);
    return () => transact('readwrite', async (stores) => raw !== undefined && stores[kind].put(raw, key));
  });

export const eraseLedger = (): Promise<unknown> =>
  transact('readwrite', (stores) => Promise.all(KINDS.map((kind) => stores[kind].clear())));

/** Lets `change` set rows in the contents, and stores those, with no other tab's write in between. */
export const changeContents = <Result>(change: (contents: Contents) => Promise<Result>): Promise<Result> =>
  transact('readwrite', async (stores) => {
    const before = await readStores(stores);
    const after = { budgets: new Map(before.budgets), expenses: new Map(before.expenses) };
    const result = await change(after);
    const changed = (kind: Kind): [string, unknown][] =>
      [...after[kind]].filter(([key, raw]) => raw !== before[kind].get(key));
    await Promise.all(KINDS.flatMap((kind) => changed(kind).map(async ([key, raw]) => stores[kind].put(raw, key))));
    return result;
  });
