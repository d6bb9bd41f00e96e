import { extname } from 'node:path';
import { build } from 'vite';
import { serve } from './loopback-server.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data:";

/** Builds a folder as a new Vite app would, against the built package, and serves it under a strict CSP. */
export async function serveViteApp(root, headers = {}) {
  const { output } = await build({ root, configFile: false, logLevel: 'error', build: { write: false } });
  const files = new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
  return serve((request, response) => {
    const path = request.url === '/' ? '/index.html' : request.url;
    const type = TYPES[extname(path)] ?? 'text/plain';
    response.writeHead(files.has(path) ? 200 : 404, {
      'content-type': type,
      'content-security-policy': POLICY,
      ...headers,
    });
    response.end(files.get(path));
  });
}
