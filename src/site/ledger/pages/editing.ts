// Expenses and budgets are created, changed and deleted in the same way.
import { html, nothing, type TemplateResult } from 'lit-html';
import { type Schema, StatusError } from 'myriapod';
import { resource } from 'myriapod/forms';
import * as v from 'valibot';
import { deleteRow, newId, readLedger, saveRow } from '../database.js';
import { isRecord, type Kind, type Ledger, schemas, type Values } from '../rows.js';
import { categoriesOf } from '../totals.js';
import { type App, page, type Routes, titled } from './frame.js';

const optionalText = v.fallback(v.pipe(v.string(), v.trim()), '');
const pageNumber = v.fallback(v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1)), 1);
const listQuery = v.object({ q: optionalText, category: optionalText, page: pageNumber });

export type ListQuery = v.InferOutput<typeof listQuery>;

export interface Editor<Of extends Kind> {
  kind: Of;
  noun: string;
  title: string;
  list(app: App, ledger: Ledger, query: ListQuery): unknown;
  /** The form's controls, for a stored row or a new one. */
  controls(row: Partial<Values<Of>>, isNew: boolean): unknown;
  /** A check that needs the other rows. It throws a `formError`. */
  check?(values: Values<Of>, id: string): Promise<void>;
}

/** An input would drop the line ends that an imported row can have, and join the words. */
export const textField = (
  name: string,
  label: string,
  value: string,
  hint: string,
  first = false,
): TemplateResult => html`
  <div class="ledger-field">
    <label for=${name}>${label}</label>
    <small id="${name}-hint">${hint}</small>
    <input id=${name} name=${name} value=${value.replace(/[\r\n]+/g, ' ')} aria-describedby="${name}-hint" autocomplete="off" ?autofocus=${first}
      inputmode=${name === 'cents' ? 'decimal' : nothing} list=${name === 'category' ? 'categories' : nothing} />
  </div>`;

/** The row with that key. Of a damaged one, the fields that are sound. */
function findRow(ledger: Ledger, kind: Kind, id: string): { row: object; damage?: string } {
  const row = ledger[kind].find((row) => row.id === id);
  if (row) return { row };
  const damaged = ledger.damaged.find((row) => row.kind === kind && row.key === id);
  if (!damaged) throw new StatusError(404);
  const sound = Object.entries(isRecord(damaged.raw) ? damaged.raw : {}).filter(
    ([name]) => !damaged.problems.has(name),
  );
  return { row: Object.fromEntries(sound), damage: JSON.stringify(damaged.raw) };
}

export function editingRoutes<Of extends Kind>(routes: Routes, app: App, editor: Editor<Of>): void {
  const { noun } = editor;
  const kind: Kind = editor.kind;
  const input = schemas[editor.kind] as Schema<Values<Of>>;
  let restore: (() => Promise<unknown>) | undefined;

  const done = (text: string, undo?: string): unknown => app.done(`${kind}.list`, { text, undo });

  async function save(id: string, values: Values<Of>): Promise<unknown> {
    await editor.check?.(values, id);
    await saveRow(editor.kind, id, values);
    return done(`The ${noun} is saved.`);
  }

  const form = (ledger: Ledger, row: object, id?: string): TemplateResult => html`
    <form class="ledger-card ledger-form" method="post" action=${id ? rows.update.url({ id }) : rows.store.url()} data-guard>
      ${id && html`<input type="hidden" name="_method" value="put" />`}
      ${editor.controls(row, !id)}
      <datalist id="categories">
        ${categoriesOf([...ledger.budgets, ...ledger.expenses]).map((name) => html`<option value=${name}></option>`)}
      </datalist>
      <div class="button-row">
        <button class="button primary">Save</button>
        <a class="button" href=${rows.list.url()}>Cancel</a>
        ${id && html`<button class="ledger-danger" name="_method" value="delete">Delete</button>`}
      </div>
    </form>`;

  const rows = resource(routes, `/${kind}`, {
    list: {
      query: listQuery,
      load: readLedger,
      title: titled(editor.title),
      handler: ({ data, query }) => editor.list(app, data, query),
    },
    create: {
      load: readLedger,
      title: titled(`New ${noun}`),
      handler: ({ data, query: { category } }) =>
        page(app, `New ${noun}`, form(data, typeof category === 'string' ? { category } : {})),
    },
    store: { input, handler: ({ input }) => save(newId(), input) },
    edit: {
      load: readLedger,
      title: titled(`Edit ${noun}`),
      handler({ data, params: { id } }) {
        const { row, damage } = findRow(data, kind, id);
        const original = damage && html`<p>This row is damaged. It is stored as <code>${damage}</code></p>`;
        return page(app, `Edit ${noun}`, html`${original}${form(data, row, id)}`);
      },
    },
    update: { input, handler: ({ input, params }) => save(params.id, input) },
    async destroy({ params }) {
      restore = await deleteRow(kind, params.id);
      return done(`The ${noun} is deleted.`, undo.url());
    },
  });

  const undo = routes.post(`/${kind}/restore`, async (): Promise<unknown> => {
    await restore?.();
    return done(`The ${noun} is back.`);
  });
}
