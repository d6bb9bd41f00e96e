import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import type { Connect, Plugin } from 'vite';
import { answer } from './routes.js';

/** Slow enough to see the pending content and the optimistic favourites. */
const LATENCY_MS = 250;

async function forward(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const body = await buffer(incoming);
  const request = new Request(`http://${incoming.headers.host}${incoming.url}`, {
    method: incoming.method,
    headers: incoming.headers as Record<string, string>,
    body: body.length > 0 ? body : undefined,
  });
  const response = await answer(request);
  await setTimeout(LATENCY_MS);
  outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
}

/** Answers `/api` in Vite's own server, in development and in preview. */
export function mockApi(): Plugin {
  function mount({ middlewares }: { middlewares: Connect.Server }): void {
    middlewares.use('/api', (incoming, outgoing, next) => forward(incoming, outgoing).catch(next));
  }
  return { name: 'mock-api', configureServer: mount, configurePreviewServer: mount };
}
