// What an expense and a budget are. Forms, the database and files all pass these schemas.
import { checkbox, date, fields, text } from 'myriapod/converters';
import * as v from 'valibot';
import { typedAmount } from './typed-amount.js';

export const { locale } = new Intl.NumberFormat().resolvedOptions();

const cents = typedAmount(locale);
const category = text({ max: 40, messages: { required: 'Name a category, such as Groceries.' } });

export const schemas = {
  expenses: fields({
    cents,
    category,
    date: date({ order: 'd/m/Y', min: '1900-01-01', max: '2999-12-31' }),
    note: text({ default: '', max: 200 }),
    repaid: checkbox(),
  }),
  budgets: fields({ category, cents, period: v.picklist(['month', 'year'], 'Choose a month or a year.') }),
};

export type Kind = keyof typeof schemas;
export const KINDS = ['budgets', 'expenses'] as const;

export const isTime = (value: unknown): boolean =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\d[T ]/.test(value) && !Number.isNaN(Date.parse(value));

const time = v.custom(isTime, 'This has to be a time, like 2026-12-31T09:00:00Z.');
const id = v.message(v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/)), 'This has to be 1 to 64 letters, digits or dashes.');
const isoDate = v.message(v.pipe(v.string(), v.isoDate()), 'This has to be a date, like 2026-12-31.');
const anyRow = {
  id,
  created: time,
  updated: time,
  cents: v.number('This has to be a number of cents, without quotes.'),
};

// A stored amount or date must not depend on the locale of the browser that reads it.
const stored = {
  budgets: v.looseObject(anyRow, 'This is missing.'),
  expenses: v.looseObject({ ...anyRow, date: isoDate }, 'This is missing.'),
};

export type Values<Of extends Kind> = NonNullable<(typeof schemas)[Of]['~standard']['types']>['output'];
export type Row<Of extends Kind> = Values<Of> & { id: string; created: string; updated: string };

/** A row that failed its check, as it is stored. */
export interface Damaged {
  kind: Kind;
  key: string;
  raw: unknown;
  /** By field; `''` is the row as a whole. */
  problems: Map<string, string>;
}

export interface Ledger {
  budgets: Row<'budgets'>[];
  expenses: Row<'expenses'>[];
  damaged: Damaged[];
}

export const isRecord = (raw: unknown): raw is Record<string, unknown> =>
  typeof raw === 'object' && raw !== null && !Array.isArray(raw);

export async function checkRow<Of extends Kind>(kind: Of, raw: unknown): Promise<Row<Of> | Damaged['problems']> {
  if (!isRecord(raw)) return new Map([['', 'This is not a row of named fields.']]);
  const typed = await schemas[kind]['~standard'].validate(raw);
  const { issues = [] } = v.safeParse(stored[kind], raw);
  if (!typed.issues && issues.length === 0) return { ...raw, ...typed.value } as Row<Of>;
  return new Map([
    ...(typed.issues ?? []).map(({ path, message }) => [String(path?.[0]), message] as const),
    ...issues.map(({ path, message }) => [String(path?.[0].key), message] as const),
  ]);
}

/** "Rent" and "rent" are one category, and no kind of space tells two apart. */
export const fold = (text: string): string => text.normalize().toLowerCase().replace(/\s+/g, ' ');
