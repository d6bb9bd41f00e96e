import { existsSync } from 'node:fs';
import { preview } from 'vite';

/** Serves the built site on a free port, which reaches the workers as SITE_URL. */
export default async function serveSite() {
  if (!existsSync('dist-site/index.html')) throw new Error('The site is not built. Run "npm run build" first.');
  const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } });
  process.env.SITE_URL = server.resolvedUrls.local[0];
  return () => server.close();
}
