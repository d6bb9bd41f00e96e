import { holdsValue, nameOf, peekEntries, unshadowed } from './form-element.js';

const describe = (value: FormDataEntryValue): unknown =>
  typeof value === 'string' ? value : value.name && [value.name, value.size];

/** A custom element or a nameless field can reach a submission only in ways that `FormData` alone knows. */
function hasHiddenValues(form: HTMLFormElement): boolean {
  const own = unshadowed(form);
  const isCustom = (element: Element): boolean => element.localName.includes('-');
  return (
    [...own.elements].some((control) => isCustom(control) || (holdsValue(control) && nameOf(control) === '')) ||
    [...own.querySelectorAll('[name]')].some(isCustom)
  );
}

/** What a form holds now, as text to compare. A rich text editor in it counts too. */
export function snapshotOf(form: HTMLFormElement): string {
  const entries = hasHiddenValues(form) ? [...new FormData(form)] : peekEntries(form);
  const editors = [...unshadowed(form).querySelectorAll('[contenteditable]')];
  return JSON.stringify([
    entries.map(([name, value]) => [name, describe(value)]),
    editors.map((editor) => editor.textContent),
  ]);
}
