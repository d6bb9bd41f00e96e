import { formError } from 'myriapod/forms';
import * as v from 'valibot';
import { encodingOfJson } from '../../platform/json-encoding.js';
import type { Contents } from './database.js';
import { isRecord, type Kind } from './rows.js';

const FORMAT = 'myriapod-ledger';
const VERSION = 1;
const MAX_MEGABYTES = 50;

const header = v.object({ format: v.literal(FORMAT), version: v.pipe(v.number(), v.integer(), v.minValue(1)) });
const body = v.object({ budgets: v.array(v.unknown()), expenses: v.array(v.unknown()) });

export type RawRows = Record<Kind, unknown[]>;

/** Of rows with one id, an import counts the first. So the one that counts here goes before its copies. */
function inExportOrder(rows: Map<string, unknown>): unknown[] {
  const rank = ([key, raw]: [string, unknown]): number => (isRecord(raw) && raw.id === key ? 0 : 1);
  return [...rows].sort((one, other) => rank(one) - rank(other)).map(([, raw]) => raw);
}

/** Damaged rows go out as they are. */
export function writeLedgerFile({ budgets, expenses }: Contents): string {
  const file = { format: FORMAT, version: VERSION, budgets: inExportOrder(budgets), expenses: inExportOrder(expenses) };
  return `${JSON.stringify(file, null, 2)}\n`;
}

function refuse(message: string): never {
  throw formError({ file: message });
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOfJson(bytes), { fatal: true }).decode(bytes);
  } catch {
    refuse('This file is not UTF-8 or UTF-16 text. If an editor saved it, save it again as UTF-8.');
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    refuse(text.trim() ? `This file is not valid JSON: ${(error as Error).message}` : 'This file is empty.');
  }
}

/** Gives the file's rows unchecked, so that a bad one can be kept. */
export async function readLedgerFile(file: Blob): Promise<RawRows> {
  if (file.size > MAX_MEGABYTES * 1e6) refuse(`This file is over the limit of ${MAX_MEGABYTES} MB.`);
  const bytes = await file.arrayBuffer().catch(() => refuse('This file has changed or moved. Choose it again.'));
  const data = parse(decode(new Uint8Array(bytes)));
  if (!v.is(header, data))
    refuse(`This is not a ledger's export: it lacks "format": "${FORMAT}" or a "version" number.`);
  if (data.version > VERSION)
    refuse(`This file has version ${data.version}, which needs a newer ledger. Reload the page.`);
  if (!v.is(body, data)) refuse('This file lacks its list of "budgets" or of "expenses".');
  return { budgets: data.budgets, expenses: data.expenses };
}
