import { type ContextOf, StatusError } from 'myriapod';
import { formError } from 'myriapod/forms';
import type * as paths from './paths.js';

export interface Item {
  id: number;
  name: string;
  note: string;
  isPacked: boolean;
}

async function call<Answer>(path: string, options: RequestInit): Promise<Answer> {
  const response = await fetch(`/api/items${path}`, options);
  if (!response.ok) throw new StatusError(response.status, response.statusText);
  return response.json();
}

export const loadItems = ({ query, signal }: ContextOf<typeof paths.list>) =>
  call<Item[]>(`?${new URLSearchParams(query)}`, { signal });

export const loadItem = ({ params, signal }: ContextOf<typeof paths.item>) => call<Item>(`/${params.id}`, { signal });

/** A failure becomes a message on the form, because an error page would replace what the user has typed. */
async function send(method: string, path: string, changes: Partial<Item>): Promise<void> {
  await call(path, { method, body: JSON.stringify(changes) }).catch(() => {
    throw formError('That was not saved. Try again.', 503);
  });
}

export const addItem = (item: Partial<Item>) => send('POST', '', item);
export const changeItem = (id: number, changes: Partial<Item>) => send('PATCH', `/${id}`, changes);
