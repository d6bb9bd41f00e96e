import { dayBefore, today } from '../simulation/daily.js';
import { hasLeftRun } from '../storage/left-run.js';

/** The day that this tab last opened at the address with no date. */
const KEY = 'myriapod:game:daily-opened:1';

export const dailyName = (day: string) => `daily/${day}`;

/** Today, unless this tab was in the middle of a daily run when midnight came. */
export function dayToOpen(): string {
  try {
    const days = [sessionStorage.getItem(KEY), today(), dayBefore(today())];
    const day = days.find((candidate) => candidate && hasLeftRun(dailyName(candidate))) ?? today();
    sessionStorage.setItem(KEY, day);
    return day;
  } catch {
    return today();
  }
}
