import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import lock from '../../package-lock.json' with { type: 'json' };
import { ENTRIES } from '../support/entries.js';
import { serve } from '../support/loopback-server.js';
import { env } from './commands.js';

const MEDIA_TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** The entries that load with no peer installed. The game fetches Pixi only when it mounts. */
const STANDALONE = Object.keys(ENTRIES).filter((name) => !/\/(react|vue)$/.test(name));

const asLocked = (name) => `${name}@${lock.packages[`node_modules/${name}`].version}`;

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch ({ stdout, stderr }) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  }
}

const SOURCES = {
  'a tarball'(folder) {
    run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': () => `git+${pathToFileURL('.')}`,
};

async function play(page) {
  const game = page.locator('[data-game-state]');
  await expect(game).toHaveAttribute('data-game-state', 'ready');
  await expect(game.locator('canvas').first()).toBeVisible();
  await expect(async () => {
    await page.keyboard.press('ArrowUp');
    expect(Number(await game.getAttribute('data-tick'))).toBeGreaterThan(0);
  }).toPass();
}

async function openAndClosePicture(page) {
  await page.getByAltText('A square').click();
  await expect(page.locator('[part~=caption]')).toHaveText('A square');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
}

for (const [source, locate] of Object.entries(SOURCES)) {
  // npm builds a git dependency itself, with all of its tools.
  test.describe(`installed from ${source}`, { tag: source === 'a git URL' ? ['@slow'] : [] }, () => {
    test.describe.configure({ mode: 'serial', timeout: 400_000 });
    let app: string;
    const install = (...names) => run(app, 'npm', 'install', ...names);

    test.beforeAll(() => {
      app = mkdtempSync(join(tmpdir(), 'myriapod-app-'));
      cpSync('test/package/app', app, { recursive: true });
      writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
    });
    test.afterAll(() => rmSync(app, { recursive: true, force: true }));

    test('it pulls in no dependency', () => {
      install(locate(app));
      expect(readdirSync(join(app, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['myriapod']);
    });

    function expectToImport(names) {
      const script = `const before = Object.keys(globalThis).join();
        for (const name of ${JSON.stringify(names)}) if (!Object.keys(await import(name)).length) console.log(name);
        console.log(before === Object.keys(globalThis).join());`;
      expect(run(app, 'node', '--input-type=module', '--eval', script)).toBe('true\n');
    }

    test('each entry imports in Node and adds no global', () => {
      expectToImport(STANDALONE);
      install(...['vite', 'typescript', 'pixi.js', 'react', 'vue'].map(asLocked));
      expectToImport(['myriapod/react']);
      // Vue adds globals of its own, so they are there before the count.
      run(
        app,
        'node',
        '--input-type=module',
        '--eval',
        `await import('vue'); const before = Object.keys(globalThis).join();
        await import('myriapod/vue'); process.exitCode = Number(before !== Object.keys(globalThis).join());`,
      );
    });

    test('its source maps hold the source', () => {
      const map = JSON.parse(readFileSync(join(app, 'node_modules/myriapod/dist/esm/react.js.map'), 'utf8'));
      expect(map.sourcesContent.join()).toContain('export function RouterView');
    });

    test('its types hold under bundler and nodenext resolution, and it runs in Node', () => {
      const tsc = (...options) =>
        run(app, 'npx', 'tsc', '--strict', '--target', 'es2022', ...options, 'main.ts', 'in-node.ts');
      tsc('--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit');
      tsc('--module', 'nodenext', '--outDir', 'out');
      expect(run(app, 'node', 'out/in-node.js')).toBe('A post { id: 7 } 3 1\n');
    });

    for (const mode of ['development', 'production']) {
      test(`it works in a new Vite app in ${mode}`, async ({ page }) => {
        const vite = await import(pathToFileURL(join(app, 'node_modules/vite/dist/node/index.js')));
        const address = { host: '127.0.0.1', port: 0 };
        const config = { root: app, logLevel: 'error', server: address, preview: address };
        if (mode === 'production') await vite.build(config);
        const server = await (mode === 'production'
          ? vite.preview(config)
          : (await vite.createServer(config)).listen());
        try {
          await page.goto(server.resolvedUrls.local[0]);
          await page.getByLabel('Number').fill('21');
          await page.keyboard.press('Enter');
          await expect(page.getByRole('heading')).toHaveText('42');
          await openAndClosePicture(page);
          await page.getByText('Play').click();
          await play(page);
        } finally {
          await server.close();
        }
      });
    }

    test('it works from plain script tags', async ({ page }) => {
      const server = await serve(({ url }, response) => {
        const type = MEDIA_TYPES[extname(url)];
        response
          .writeHead(type ? 200 : 404, { 'content-type': type ?? 'text/plain' })
          .end(type && readFileSync(join(app, url)));
      });
      await page.goto(`${server.url}/plain.html`);
      await openAndClosePicture(page);
      const files = STANDALONE.map((name) => `./node_modules/myriapod/${ENTRIES[name].default}`);
      await page.addScriptTag({
        type: 'module',
        content: `const all = Object.assign({}, ...(await Promise.all(${JSON.stringify(files)}.map((file) => import(file)))));
          const router = all.createRouter();
          router.get('/{page}.html', ({ params }) => void all.mountGame(document.querySelector('#game'), { mode: 'classic' }));
          await router.start();`,
      });
      await play(page);
      await server.close();
    });
  });
}

test('publint and arethetypeswrong find nothing', () => {
  const folder = mkdtempSync(join(tmpdir(), 'myriapod-pack-'));
  const tarball = SOURCES['a tarball'](folder);
  expect(run('.', 'npx', 'publint', '--strict', tarball)).toContain('All good');
  // .attw.json says that the package is ES modules only, and that the classic script is no module at all.
  expect(() => run('.', 'npx', 'attw', tarball)).not.toThrow();
  rmSync(folder, { recursive: true });
});
