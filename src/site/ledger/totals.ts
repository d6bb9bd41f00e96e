import { fold, type Ledger, type Row, type Values } from './rows.js';

export interface Total {
  category: string;
  spent: number;
  budget?: Budget;
}

type Budget = Row<'budgets'>;

/** Budgets with the same key are twins. A form makes none, but an import, an undo or a second tab can. */
export const twinKey = ({ period, category }: Values<'budgets'>): string => `${period} ${fold(category)}`;

/** Of twins, the one that was changed last counts, and the others are spare. */
export function sortOutTwins(budgets: Budget[]): Record<'counted' | 'spare', Budget[]> {
  const oldestFirst = budgets.toSorted((one, other) => Date.parse(one.updated) - Date.parse(other.updated));
  const latest = new Map(oldestFirst.map((budget) => [twinKey(budget), budget]));
  return { counted: [...latest.values()], spare: budgets.filter((budget) => latest.get(twinKey(budget)) !== budget) };
}

export const sumOf = (rows: { cents: number }[]): number => rows.reduce((sum, { cents }) => sum + cents, 0);

/** What counts against budgets in a month (`2026-12`) or a year (`2026`). */
export const spentIn = ({ expenses }: Ledger, when: string): Row<'expenses'>[] =>
  expenses.filter(({ date, repaid }) => date.startsWith(when) && !repaid);

/** Each budget with what was spent against it in `month` or its year, then the month's categories that have none. */
export function totalsOf(ledger: Ledger, month: string): Record<'month' | 'year' | 'unplanned', Total[]> {
  const spending = { month: spentIn(ledger, month), year: spentIn(ledger, month.slice(0, 4)) };
  const spent = (period: 'month' | 'year', category: string): number =>
    sumOf(spending[period].filter((expense) => fold(expense.category) === fold(category)));
  const planned = (period: 'month' | 'year'): Total[] =>
    sortOutTwins(ledger.budgets)
      .counted.filter((budget) => budget.period === period)
      .sort((one, other) => other.cents - one.cents)
      .map((budget) => ({ category: budget.category, spent: spent(period, budget.category), budget }));

  const budgeted = new Set(ledger.budgets.map(({ category }) => fold(category)));
  const unplanned = categoriesOf(spending.month)
    .filter((category) => !budgeted.has(fold(category)))
    .map((category) => ({ category, spent: spent('month', category) }));
  return { month: planned('month'), year: planned('year'), unplanned };
}

export const categoriesOf = (rows: { category: string }[]): string[] =>
  [...new Map(rows.map(({ category }) => [fold(category), category])).values()].sort((one, other) =>
    one.localeCompare(other),
  );
