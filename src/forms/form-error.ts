import { StatusError } from 'myriapod';
import { keysOf } from './field-name.js';

/**
 * An error that keeps the form on the page and shows its messages there: one for the whole form, or one a field name.
 *
 * @example
 * if (await isTaken(input.email)) throw formError({ email: 'This address has an account already.' });
 * if (!response.ok) throw formError('The server is busy. Try again in a minute.', 503);
 */
export function formError(messages: string | Record<string, string>, status = 422): StatusError {
  const issues =
    typeof messages === 'string'
      ? [{ message: messages }]
      : Object.entries(messages).map(([name, message]) => ({ message, path: keysOf(name) }));
  return new StatusError(status, issues[0]?.message, { issues });
}
