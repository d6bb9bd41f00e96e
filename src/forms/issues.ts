// Finds the fields that a schema's issues are about.
import type { Issue } from 'myriapod';
import { type Field, fieldsOf, isChoice, type NamedField, nameOf } from './form-element.js';
import { nest } from './nest.js';

/** What is wrong with one question of a form. */
export interface Complaint {
  /** One field, or the radio buttons or checkboxes of one name. None if it is about the whole form. */
  fields: Field[];
  text: string;
}

const isVisible = (field: Field): boolean => field.type !== 'hidden';

/** The fields, nested as their values are. Names that cannot nest have had their own message. */
function treeOf(fields: NamedField[]): unknown {
  try {
    return nest(fields);
  } catch {
    return {};
  }
}

const fieldsBelow = (node: unknown): Field[] =>
  node instanceof Node ? [node as Field] : Object.values(node ?? {}).flatMap(fieldsBelow);

/** The field at a path, or the first one below it. A message has no place beside a hidden field. */
function fieldAt(tree: unknown, path: Issue['path'] = []): Field | undefined {
  if (path.length === 0) return;
  let node = tree;
  for (const step of path) {
    if (!node || node instanceof Node) break;
    const key = typeof step === 'object' ? step.key : step;
    node = Object.hasOwn(node, key) ? (node as Record<PropertyKey, unknown>)[key] : undefined;
  }
  return fieldsBelow(node).find(isVisible);
}

/** Gathers the issues by question, in the order of the page. What is about the whole form comes last. */
export function complaintsOf(form: HTMLFormElement, issues: readonly Issue[]): Complaint[] {
  const namedFields = fieldsOf(form);
  const tree = treeOf(namedFields);
  const visible = namedFields.map(([, field]) => field).filter(isVisible);
  function questionOf(field: Field | undefined): Field[] {
    if (!field) return [];
    return isChoice(field) ? visible.filter((other) => nameOf(other) === nameOf(field)) : [field];
  }

  const byFirstField = new Map<Field | undefined, Set<string>>();
  for (const { path, message } of issues) {
    const [first] = questionOf(fieldAt(tree, path));
    byFirstField.set(first, (byFirstField.get(first) ?? new Set<string>()).add(message));
  }
  return [...visible, undefined]
    .filter((first) => byFirstField.has(first))
    .map((first) => ({ fields: questionOf(first), text: [...byFirstField.get(first)!].join(' ') }));
}
