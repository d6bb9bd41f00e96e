import { addMonths, today } from './calendar.js';
import type { RawRows } from './ledger-file.js';

const BUDGETS = [
  ['Groceries', 42_000, 'month'],
  ['Eating out', 12_000, 'month'],
  ['Transport', 9_000, 'month'],
  ['Holidays', 180_000, 'year'],
  ['Books', 24_000, 'year'],
] as const;

const EXPENSES = [
  [1, 'Transport', 4_900, 'Monthly pass'],
  [2, 'Groceries', 8_635, 'The big shop'],
  [4, 'Eating out', 5_850, 'Noodles for three'],
  [6, 'Books', 2_499, 'A field guide to soil life'],
  [9, 'Groceries', 6_412, 'Market, mostly mushrooms'],
  [11, 'Holidays', 31_000, 'Night train'],
  [13, 'Eating out', 7_780, 'Birthday dinner'],
  [15, 'Garden', 1_895, 'Seed potatoes'],
  [17, 'Groceries', 9_104, ''],
  [18, 'Transport', 3_200, 'Taxi to a client', true],
] as const;

/** Rows for this month and the one before. Their ids are fixed, so adding them twice doubles nothing. */
export function sampleRows(): RawRows {
  const now = new Date().toISOString();
  const times = { created: now, updated: now };
  const [month, day] = [today().slice(0, 7), Number(today().slice(8))];
  return {
    budgets: BUDGETS.map(([category, cents, period], index) => ({
      id: `sample-${index}`,
      category,
      cents,
      period,
      ...times,
    })),
    expenses: [0, 1].flatMap((monthsAgo) =>
      EXPENSES.map(([due, category, cents, note, repaid = false], index) => {
        // This month, nothing lies in the future.
        const dayOfMonth = monthsAgo === 0 ? Math.min(due, day) : due;
        const date = `${addMonths(month, -monthsAgo)}-${`${dayOfMonth}`.padStart(2, '0')}`;
        const spent = monthsAgo === 0 ? cents : Math.round(cents * 0.85);
        return { id: `sample-${monthsAgo}-${index}`, date, category, cents: spent, note, repaid, ...times };
      }),
    ),
  };
}
