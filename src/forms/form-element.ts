export type Field = HTMLInputElement;

/** A form's own members. On the element itself, a field named `action` or `elements` hides the member of that name. */
export const unshadowed = (form: HTMLFormElement): HTMLFormElement =>
  new Proxy(form, {
    get(_, key) {
      const member = Reflect.get(HTMLFormElement.prototype, key, form);
      return typeof member === 'function' ? member.bind(form) : member;
    },
  });

/** The named controls that hold a value, in the order of the page. Custom elements have no need of a `name` property. */
export const fieldsOf = (form: HTMLFormElement): [name: string, field: Field][] =>
  [...unshadowed(form).elements]
    .filter((field) => field.matches('[name]:not(:disabled,button,fieldset,output,[type=submit],[type=image])'))
    .map((field) => [field.getAttribute('name')!, field as Field]);
