// A stand-in for your back end, in Vite's own server.
import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import type { Connect, Plugin } from 'vite';
import type { Item } from './src/api.js';

/** Slow enough to see the pending content and the optimistic ticks. */
const LATENCY_MS = 250;

const items: Item[] = [
  { id: 1, name: 'Hand lens', note: 'The one that magnifies ten times.', isPacked: true },
  { id: 2, name: 'Red torch', note: 'And a spare battery.', isPacked: false },
  { id: 3, name: 'White tray', note: 'For shaking leaves over.', isPacked: false },
  { id: 4, name: 'Notebook', note: 'With a pencil, which writes in the rain.', isPacked: true },
  { id: 5, name: 'Flask of tea', note: '', isPacked: false },
];

async function answer(request: IncomingMessage): Promise<Item | Item[] | undefined> {
  const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
  const item = items.find(({ id }) => pathname === `/${id}`);
  const changes = request.method === 'GET' ? {} : ((await json(request)) as Partial<Item>);
  if (pathname !== '/') return item && Object.assign(item, changes);
  if (request.method === 'POST') items.push({ name: '', note: '', isPacked: false, ...changes, id: items.length + 1 });
  const words = searchParams.get('q')?.toLowerCase() ?? '';
  return items.filter(({ name }) => name.toLowerCase().includes(words));
}

export function mockApi(): Plugin {
  function mount({ middlewares }: { middlewares: Connect.Server }): void {
    middlewares.use('/api/items', async (request, response) => {
      const body = JSON.stringify(await answer(request).catch(console.error));
      await setTimeout(LATENCY_MS);
      response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(body);
    });
  }
  return { name: 'mock-api', configureServer: mount, configurePreviewServer: mount };
}
