// Days and months are ISO text. They are shown in UTC, so that no time zone moves them.
const inWords = (options: Intl.DateTimeFormatOptions): ((iso: string) => string) => {
  const format = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
  return (iso) => format.format(new Date(iso));
};

export const dayInWords = inWords({ dateStyle: 'medium' });
export const monthInWords = inWords({ month: 'long', year: 'numeric' });

/** The date where the user is. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function addMonths(month: string, count: number): string {
  const first = new Date(month);
  first.setUTCMonth(first.getUTCMonth() + count);
  return first.toISOString().slice(0, 7);
}
