import { keysOf } from './field-name.js';
import { formError } from './form-error.js';

export type Entry = readonly [name: string, value: unknown];

type Branch = Record<string, unknown>;

const MAX_FIELDS = 10_000;
const MAX_DEPTH = 8;
const MAX_INDEX = 999;

const isPosition = (key: string): boolean => /^(\[\]|0|[1-9]\d*)$/.test(key);

/** Puts each value where its name says. A name that repeats gives an array, and an array value starts one. */
export function nest(entries: Entry[]): Branch {
  const root: Branch = {};
  // Only what this function made is ever entered, so no name leads into a prototype or a file.
  const made = new Set<unknown>();
  const make = (branch: object): object => {
    made.add(branch);
    return branch;
  };

  for (const [name, value] of entries) {
    const refuse = (problem: string): never => {
      throw formError(`The field "${name.slice(0, 80)}" ${problem}.`, 400);
    };
    const clash = (): never => refuse('clashes with an earlier one: a name is one value, a list or a group');
    const keys = keysOf(name);
    if (keys.length > MAX_DEPTH) refuse(`is nested over the limit of ${MAX_DEPTH} levels`);
    if (keys.includes('__proto__')) continue;

    let branch = root;
    for (let [depth, key] of keys.entries()) {
      if (depth && +key > MAX_INDEX && isPosition(key)) refuse(`has an index over the limit of ${MAX_INDEX}`);
      if (depth && key === '[]') key = `${branch.length}`;
      const next = keys[depth + 1];
      const held = Object.hasOwn(branch, key) ? branch[key] : undefined;
      if (next) {
        branch[key] = held ?? make(isPosition(next) ? [] : {});
        branch = branch[key] as Branch;
        if (!made.has(branch) || Array.isArray(branch) !== isPosition(next)) clash();
      } else if (Array.isArray(held)) held.push(value);
      else if (made.has(held)) clash();
      else if (held !== undefined) branch[key] = make([held, value]);
      else branch[key] = Array.isArray(value) ? make([...value]) : value;
    }
  }
  return root;
}

/**
 * Turns the entries of a `FormData` or a `URLSearchParams` into plain data. Past a limit, it throws a `formError`.
 *
 * @example
 * readForm(new URLSearchParams('user.name=Ada&tags[]=a')); // { user: { name: 'Ada' }, tags: ['a'] }
 */
export function readForm(entries: Iterable<Entry>): Record<string, unknown> {
  const kept: Entry[] = [];
  for (const entry of entries) {
    const [name, value] = entry;
    // A file field without a choice submits a nameless, empty file.
    if (name.toLowerCase() === '_method' || (value as File)?.name === '') continue;
    if (kept.push(entry) > MAX_FIELDS) throw formError(`The form is over the limit of ${MAX_FIELDS} fields.`, 413);
  }
  return nest(kept);
}

/** The verb that a POST stands for. As on servers, the last `_method` counts. */
export function verbOf(entries: Iterable<Entry>): string {
  const [, verb] = [...entries].findLast(([name]) => name.toLowerCase() === '_method') ?? [];
  return /^(put|patch|delete)$/i.test(`${verb}`) ? `${verb}`.toUpperCase() : 'POST';
}
