// Puts one message on the page, and ties it to its fields.
import { type Field, nameOf, unshadowed } from './form-element.js';
import type { Complaint } from './issues.js';

export interface Message {
  /** Moves focus to its first field, or to the message itself if it is about the whole form. */
  focus(): void;
  /** Catches up with changes to the page: the message moves with its fields, and goes when they do. */
  follow(): void;
  remove(): void;
}

type Undo = () => void;

let lastId = 0;

/** Sets an attribute, and gives the function that puts it back, unless the app has set it since. */
function mark(element: Element, name: string, value: string): Undo {
  const before = element.getAttribute(name);
  element.setAttribute(name, value);
  return () => {
    if (element.getAttribute(name) !== value) return;
    if (before === null) element.removeAttribute(name);
    else element.setAttribute(name, before);
  };
}

function markInvalid(field: Field, note: Element): Undo[] {
  const described = `${note.id} ${field.getAttribute('aria-describedby') ?? ''}`.trim();
  return [mark(field, 'aria-invalid', 'true'), mark(field, 'aria-describedby', described)];
}

function placeAfter(field: Field, note: Element): void {
  // Inside a label, the message would become part of the field's name.
  const anchor = field.closest('label') ?? field;
  let before = note.previousElementSibling;
  while (before?.hasAttribute('data-error')) before = before.previousElementSibling;
  if (before !== anchor) anchor.after(note);
}

export function showMessage(form: HTMLFormElement, { fields, text }: Complaint): Message {
  const own = unshadowed(form);
  const [firstField] = fields;
  const name = firstField ? nameOf(firstField) : '';
  const placeholder = own.querySelector<HTMLElement>(`[data-error="${CSS.escape(name)}"]:empty`);
  const note = placeholder ?? document.createElement('div');
  const content = new Text(text);

  if (!placeholder) {
    note.dataset.error = name;
    if (firstField) placeAfter(fields.at(-1)!, note);
    else own.prepend(note);
  }
  note.append(content);
  note.id ||= `myriapod-error-${++lastId}`;
  let undoSteps = [
    () => (placeholder ? content : note).remove(),
    // Focus may be on the field already, and then only an alert is read out.
    mark(note, 'role', 'alert'),
    ...(firstField ? fields.flatMap((field) => markInvalid(field, note)) : [mark(note, 'tabindex', '-1')]),
  ];

  function remove(): void {
    for (const undo of undoSteps) undo();
    undoSteps = [];
  }

  return {
    remove,
    focus: () => (firstField ?? note).focus(),
    follow() {
      if (!firstField || undoSteps.length === 0) return;
      // A UI library may keep an element and make it another field.
      const lastField = fields.findLast((field) => field.isConnected && nameOf(field) === name);
      if (!lastField) remove();
      else if (!placeholder) placeAfter(lastField, note);
    },
  };
}
