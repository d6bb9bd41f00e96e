import { type Field, fieldsOf } from './form-element.js';
import type { Entry } from './nest.js';
import { readForm } from './read-form.js';
import { type Submission, withCrlf } from './submission.js';

function fieldsByName(form: HTMLFormElement): Map<string, Field[]> {
  const byName = new Map<string, Field[]>();
  for (const [name, field] of fieldsOf(form)) {
    const namesakes = byName.get(name) ?? [];
    namesakes.push(field);
    byName.set(name, namesakes);
  }
  return byName;
}

/** The form knows what its entries do not: which names are a yes or no, and which are a list however few are chosen. */
export function readInput({ form, data }: Submission): Record<string, unknown> {
  const emptyLists: Entry[] = [];
  const ticks = new Map<string, boolean>();
  for (const [name, fields] of fieldsByName(form)) {
    const listName = name.replace(/\[\]$/, '');
    // An entry more in such a name would be an item more.
    if (listName.includes('[]')) continue;
    const areAll = (selector: string): boolean => fields.every((field) => field.matches(selector));
    const isGroup = (listName !== name || fields.length > 1) && areAll('[type=checkbox]');
    if (isGroup || areAll('select[multiple],[type=file][multiple]')) emptyLists.push([listName, []]);
    else if (areAll('[type=checkbox]:not([value])')) ticks.set(name, data.has(name));
  }
  const entries = [...emptyLists, ...[...data].filter(([name]) => !ticks.has(name)), ...ticks];
  return readForm(
    entries.map(([name, value]) => [withCrlf(name), typeof value === 'string' ? withCrlf(value) : value]),
  );
}
