import { formError } from './form-error.js';
import { type Entry, nest } from './nest.js';

const MAX_FIELDS = 10_000;

const isMethodField = ([name]: Entry): boolean => name.toLowerCase() === '_method';

/** A file field without a choice submits a nameless, empty file. */
const isUnchosenFile = ([, value]: Entry): boolean => (value as File | undefined)?.name === '';

/**
 * Turns the entries of a `FormData` or a `URLSearchParams` into plain data. Past a limit, it throws a `formError`.
 *
 * @example
 * readForm(new URLSearchParams('user.name=Ada&tags[]=a')); // { user: { name: 'Ada' }, tags: ['a'] }
 */
export function readForm(entries: Iterable<Entry>): Record<string, unknown> {
  const kept: Entry[] = [];
  for (const entry of entries) {
    if (isMethodField(entry) || isUnchosenFile(entry)) continue;
    kept.push(entry);
    if (kept.length > MAX_FIELDS) throw formError(`The form is over the limit of ${MAX_FIELDS} fields.`, 413);
  }
  return nest(kept);
}

/** As on servers, the last `_method` counts. */
export const methodFieldOf = (entries: Iterable<Entry>): Entry | undefined => [...entries].findLast(isMethodField);

/** The verb that a POST stands for. */
export function verbOf(entries: Iterable<Entry>): string {
  const verb = `${methodFieldOf(entries)?.[1]}`;
  return /^(put|patch|delete)$/i.test(verb) ? verb.toUpperCase() : 'POST';
}
