// Reads a form as the browser would submit it.
import type { RouterControls } from 'myriapod';
import { opensInThisTab } from '../platform/link-target.js';
import { type Field, fieldsOf, unshadowed } from './form-element.js';
import { type Entry, readForm, verbOf } from './read-form.js';

export interface Submission {
  method: string;
  url: URL;
  data: FormData;
}

/** In a query, a file is its name and a line ends in CRLF. */
export const queryOf = (data: FormData): string =>
  `${new URLSearchParams([...data].map(([name, value]) => [name, ((value as File).name ?? value).replace(/\r?\n/g, '\r\n')]))}`;

/** Gives nothing if the submission is the browser's, whatever the routes are. */
export function readSubmission(
  { history, current }: RouterControls,
  form: HTMLFormElement,
  submitter: HTMLElement | null,
): Submission | undefined {
  const setting = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? unshadowed(form).getAttribute(name);
  const method = setting('method')?.toUpperCase();
  if (method === 'DIALOG' || !opensInThisTab(setting('target')) || unshadowed(form).matches('[rel~=external]')) return;

  let url: URL;
  try {
    url = history.resolve(setting('action') || (current.status ? current : history).url);
  } catch {
    return;
  }
  const data = new FormData(form, submitter);
  if (method === 'POST') return { method: verbOf(data), url, data };
  url.search = queryOf(data);
  return { method: 'GET', url, data };
}

/** The form knows what its entries do not: which names are a yes or no, and which are a list however few are chosen. */
export function readInput(form: HTMLFormElement, data: FormData): Record<string, unknown> {
  const namesakes = new Map<string, Field[]>();
  for (const [name, field] of fieldsOf(form)) namesakes.get(name)?.push(field) ?? namesakes.set(name, [field]);

  const lists: Entry[] = [];
  const ticks = new Map<string, boolean>();
  for (const [name, fields] of namesakes) {
    const listName = name.replace(/\[\]$/, '');
    const areAll = (selector: string): boolean => fields.every((field) => field.matches(selector));
    // An entry more in such a name would be an item more.
    if (listName.includes('[]')) continue;
    const isGroup = (listName !== name || fields[1]) && areAll('[type=checkbox]');
    if (isGroup || areAll('select[multiple],[type=file][multiple]')) lists.push([listName, []]);
    else if (areAll('[type=checkbox]:not([value])')) ticks.set(name, data.has(name));
  }
  return readForm([...lists, ...[...data].filter(([name]) => !ticks.has(name)), ...ticks]);
}
