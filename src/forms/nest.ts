import { isPosition, keysOf } from './field-name.js';
import { formError } from './form-error.js';

export type Entry = readonly [name: string, value: unknown];

type Branch = Record<string, unknown>;

const MAX_DEPTH = 8;
const MAX_INDEX = 999;
const CLASH = 'clashes with an earlier one: a name is one value, a list or a group';

function refuse(name: string, problem: string): never {
  throw formError(`The field "${name.slice(0, 80)}" ${problem}.`, 400);
}

function checkedKeysOf(name: string): string[] {
  const keys = keysOf(name);
  if (keys.length > MAX_DEPTH) refuse(name, `is nested over the limit of ${MAX_DEPTH} levels`);
  if (keys.slice(1).some((key) => isPosition(key) && Number(key) > MAX_INDEX))
    refuse(name, `has an index over the limit of ${MAX_INDEX}`);
  return keys;
}

/**
 * Whether the browser has added this entry to a field's own: the direction that `dirname="note.dir"` asks for, or where
 * an image button was clicked. Its name looks like a part of that field, which has no parts.
 */
function isRemarkOnField([name, value]: Entry, names: Set<string>): boolean {
  const key = keysOf(name).at(-1)!;
  if (key === name || isPosition(key) || typeof value !== 'string') return false;
  const owner = name.slice(0, name.endsWith(']') ? -`[${key}]`.length : -`.${key}`.length);
  const isRemark = /^(ltr|rtl)$/.test(value) || (/^[xy]$/.test(key) && /^-?\d+$/.test(value));
  return isRemark && (names.has(owner) || names.has(`${owner}[]`));
}

/** Puts each value where its name says. A name that repeats gives an array, and an array value starts one. */
export function nest(entries: Entry[]): Branch {
  const root: Branch = {};
  const names = new Set(entries.map(([name]) => name));
  // Only what this function made is ever entered, so no name leads into a prototype or a file.
  const made = new Set<unknown>();

  function make(branch: object): object {
    made.add(branch);
    return branch;
  }

  function place([name, value]: Entry, keys: string[]): void {
    let branch = root;
    for (const [depth, written] of keys.entries()) {
      const key = depth > 0 && written === '[]' ? `${branch.length}` : written;
      const held = Object.hasOwn(branch, key) ? branch[key] : undefined;
      const nextKey = keys[depth + 1];
      if (nextKey !== undefined) {
        branch[key] = held ?? make(isPosition(nextKey) ? [] : {});
        branch = branch[key] as Branch;
        if (!made.has(branch) || Array.isArray(branch) !== isPosition(nextKey)) refuse(name, CLASH);
      } else if (Array.isArray(held)) held.push(value);
      else if (made.has(held)) refuse(name, CLASH);
      else if (held !== undefined) branch[key] = make([held, value]);
      else branch[key] = Array.isArray(value) ? make([...value]) : value;
    }
  }

  for (const entry of entries) {
    const [name] = entry;
    const keys = checkedKeysOf(name);
    if (!keys.includes('__proto__')) place(entry, isRemarkOnField(entry, names) ? [name] : keys);
  }
  return root;
}
