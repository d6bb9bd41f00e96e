/** Any control that holds a value. The members in use are those that `select`, `textarea` and `input` share. */
export type Field = HTMLInputElement;

export type NamedField = [name: string, field: Field];

const HOLDS_NO_VALUE = 'button,fieldset,output,object,[type=submit],[type=image],[type=reset],[type=button]';

/** A form's own members. On the element itself, a field named `action` or `elements` hides the member of that name. */
export const unshadowed = (form: HTMLFormElement): HTMLFormElement =>
  new Proxy(form, {
    get(_, key) {
      const member = Reflect.get(HTMLFormElement.prototype, key, form);
      return typeof member === 'function' ? member.bind(form) : member;
    },
  });

// Custom elements have no need of a `name` property.
export const nameOf = (control: Element): string => control.getAttribute('name') ?? '';

export const holdsValue = (control: Element): control is Field => !control.matches(HOLDS_NO_VALUE);

export const isChoice = (field: Field): boolean => field.matches('[type=radio],[type=checkbox]');

const isSent = (control: Element): boolean => nameOf(control) !== '' && !control.matches(':disabled');

/** The named controls that hold a value, in the order of the page. */
export const fieldsOf = (form: HTMLFormElement): NamedField[] =>
  [...unshadowed(form).elements]
    .filter(isSent)
    .filter(holdsValue)
    .map((field) => [nameOf(field), field]);

function valuesOf(control: Element): FormDataEntryValue[] {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map((option) => option.value);
  const field = control as Field;
  if (field.type === 'file') return [...(field.files ?? [])];
  return isChoice(field) && !field.checked ? [] : [`${field.value}`];
}

/**
 * The entries that a form's controls show. `new FormData` is exact, but it fires `formdata`, which the page expects once
 * for each submission. These lack what that event's listeners, custom elements and the browser itself would add.
 */
export const peekEntries = (form: HTMLFormElement, submitter?: Element | null): [string, FormDataEntryValue][] =>
  [...unshadowed(form).elements]
    .filter((control) => isSent(control) && (control === submitter || holdsValue(control)))
    .flatMap((control) => valuesOf(control).map((value): [string, FormDataEntryValue] => [nameOf(control), value]));
