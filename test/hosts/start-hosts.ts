import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { preview } from 'vite';
import { makeJpeg } from '../support/pictures.js';
import { writeRoutedSite } from './routed-site.js';

const PICTURES = {
  harbour: [1500, 1000],
  dunes: [1500, 1000],
  'dunes-small': [300, 200],
  ridge: [1000, 1500],
  lake: [1500, 1000],
  banner: [300, 100],
  badge: [90, 20],
  portrait: [200, 200],
};

const run = promisify(execFile);

/** For each host: where its source keeps files that are served as they are, and how to build it into `out`. */
const HOSTS = {
  hugo: {
    assets: 'static',
    async build(source, out) {
      cpSync(join(source, 'static/img/lake.jpg'), join(source, 'content/posts/walk/lake.jpg'));
      await run('hugo', ['--source', source, '--destination', out, '--cacheDir', join(source, 'cache')]);
    },
  },
  jekyll: { assets: '.', build: (source, out) => run('jekyll', ['build', '--destination', out], { cwd: source }) },
  vitepress: {
    assets: 'public',
    async build(source, out) {
      symlinkSync(resolve('node_modules'), join(source, 'node_modules'));
      await run(process.execPath, ['node_modules/vitepress/bin/vitepress.js', 'build', source, '--outDir', out]);
    },
  },
  turbo: { assets: '.', build: (source, out) => writeRoutedSite(source, out, "import '@hotwired/turbo'") },
  swup: {
    assets: '.',
    build: (source, out) =>
      writeRoutedSite(
        source,
        out,
        "import Swup from 'swup'; new Swup({ containers: ['main'], animationSelector: false })",
      ),
  },
};

/** Builds each host's site with the built lightbox, and serves it. The addresses reach the tests as HOST_URLS. */
export default async function startHosts() {
  const folder = mkdtempSync(join(tmpdir(), 'hosts-'));
  const servers = [];
  const urls = {};

  async function stop() {
    await Promise.all(servers.map((server) => server.close()));
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    for (const [name, { assets, build }] of Object.entries(HOSTS)) {
      const [source, out] = [join(folder, name), join(folder, `${name}-built`)];
      if (!['turbo', 'swup'].includes(name))
        cpSync(join(import.meta.dirname, 'sites', name), source, { recursive: true });
      await addAssets(join(source, assets));
      await build(source, out);
      const options = { configFile: false, appType: 'mpa', logLevel: 'warn', build: { outDir: out } };
      servers.push(await preview({ ...options, preview: { host: '127.0.0.1', port: 0 } }));
      urls[name] = servers.at(-1).resolvedUrls.local[0];
    }
  } catch (error) {
    await stop();
    throw error;
  }
  process.env.HOST_URLS = JSON.stringify(urls);
  return stop;
}

async function addAssets(folder) {
  mkdirSync(join(folder, 'img'), { recursive: true });
  cpSync('dist/lightbox.js', join(folder, 'lightbox.js'));
  for (const [name, size] of Object.entries(PICTURES)) {
    writeFileSync(join(folder, `img/${name}.jpg`), await makeJpeg(name, ...size));
  }
}
