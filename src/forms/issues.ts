import type { Issue } from 'myriapod';
import { type Field, fieldsOf, unshadowed } from './form-element.js';
import { nest } from './read-form.js';

type Fields = [name: string, field: Field][];

let lastId = 0;

const isVisible = (field: Field): boolean => field.type !== 'hidden';

/** Sets an attribute, and gives the function that puts it back. */
function mark(element: Element, name: string, value: string): () => void {
  const before = element.getAttribute(name);
  element.setAttribute(name, value);
  return () => (before === null ? element.removeAttribute(name) : element.setAttribute(name, before));
}

/** The fields, nested as their values are. Names that cannot nest have had their own message. */
function treeOf(fields: Fields): unknown {
  try {
    return nest(fields);
  } catch {
    return {};
  }
}

/** The field at a path, or the first one below it. A message has no place beside a hidden field. */
function fieldAt(tree: unknown, path: Issue['path'] = []): Field | undefined {
  let node = path[0] === undefined ? undefined : tree;
  for (const step of path) {
    const key = (step as { key: PropertyKey }).key ?? step;
    if (node && !(node instanceof Node)) node = Object.hasOwn(node, key) ? (node as never)[key] : undefined;
  }
  const below = (node: unknown): Field[] =>
    node instanceof Node ? [node as Field] : Object.values(node ?? {}).flatMap(below);
  return below(node).find(isVisible);
}

/** Shows each issue beside its field and focuses the first. Gives the function that takes it all away. */
export function showIssues(form: HTMLFormElement, issues: readonly Issue[]): () => void {
  const fields = fieldsOf(form);
  const tree = treeOf(fields);
  // Radio buttons and checkboxes of one name are one question.
  const groupOf = (field?: Field): Field[] =>
    fields.flatMap(([name, other]) =>
      other === field || (field?.matches('[type=radio],[type=checkbox]') && name === field.name && isVisible(other))
        ? other
        : [],
    );
  const messages = new Map<Field | undefined, Set<string>>();
  for (const { path, message } of issues) {
    const [field] = groupOf(fieldAt(tree, path));
    messages.set(field, (messages.get(field) ?? new Set<string>()).add(message));
  }

  const undo: (() => void)[] = [];
  let summary: HTMLElement | undefined;
  for (const [field, texts] of messages) {
    const name = field?.getAttribute('name') ?? '';
    const group = groupOf(field);
    let note = unshadowed(form).querySelector<HTMLElement>(`[data-error="${CSS.escape(name)}"]:empty`);
    if (!note) {
      const added = document.createElement('div');
      const last = group.at(-1);
      added.dataset.error = name;
      // Inside a label, the message would become part of the field's name.
      if (last) (last.closest('label') ?? last).after(added);
      else unshadowed(form).prepend(added);
      undo.push(() => added.remove());
      note = added;
    }
    const text = new Text([...texts].join(' '));
    note.append(text);
    note.id ||= `myriapod-error-${++lastId}`;
    // Focus may be on the field already, and then only an alert is read out.
    undo.push(() => text.remove(), mark(note, 'role', 'alert'));
    for (const member of group) {
      const described = `${note.id} ${member.getAttribute('aria-describedby') ?? ''}`.trim();
      undo.push(mark(member, 'aria-invalid', 'true'), mark(member, 'aria-describedby', described));
    }
    if (!field) {
      summary = note;
      undo.push(mark(note, 'tabindex', '-1'));
    }
  }
  (fields.find(([, field]) => messages.has(field))?.[1] ?? summary)?.focus();
  return () => {
    for (const step of undo.reverse()) step();
  };
}
