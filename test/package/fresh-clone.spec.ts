import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { blocksOf } from '../support/doc-samples.js';
import { writeFiles } from '../support/source-app.js';
import { makeFolder, shell, startServer } from './commands.js';

test.describe.configure({ mode: 'default', timeout: 600_000 });

let folder: string;
let server: Awaited<ReturnType<typeof startServer>> | undefined;

async function stopServer() {
  await server?.close();
  server = undefined;
}

test.beforeAll(async () => {
  folder = makeFolder('clone');
  const files = (await shell('.', 'git ls-files -z --cached --others --exclude-standard')).split('\0');
  for (const file of files.filter((file) => existsSync(file))) cpSync(file, join(folder, 'myriapod', file));
});
test.afterEach(stopServer);
test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('one command runs an example, whose folder then works wherever it is copied @slow', async ({ page }) => {
  const clone = join(folder, 'myriapod');
  await expect(shell(clone, 'npm run example angular')).rejects.toThrow('Name one of the examples (plain, react, vue)');
  server = await startServer(clone, 'npm run example plain');
  await page.goto(server.url);
  await expect(page.getByRole('listitem')).toHaveCount(5);

  const copy = join(folder, 'my-app');
  cpSync(join(clone, 'examples/plain'), copy, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
  expect(await shell(copy, 'npm install; npm run build')).toContain('dist/index.html');
});

const heading = (page) => page.getByRole('heading');
const link = (page, name) => page.getByRole('link', { name });

/** What the guide tells its reader to try, or to expect, at the end of each section. */
const CHECKS = {
  Install: () => expect(existsSync(join(folder, 'notebook/node_modules/myriapod/dist'))).toBe(true),
  async 'Add pages'(page) {
    await link(page, 'Say hello').click();
    await expect(page.getByRole('heading', { name: 'Hello, world' })).toBeFocused();
    await page.goBack();
    await expect(heading(page)).toHaveText('Notebook');
  },
  async 'Add a layout'(page) {
    await expect(link(page, 'Home')).toHaveCSS('font-weight', '700');
    await link(page, 'Notes').click();
    await expect(heading(page)).toHaveText('No such page');
  },
  async 'Load data'(page) {
    await link(page, 'Notes').click();
    await link(page, 'Centipedes').click();
    await expect(page).toHaveTitle('Centipedes');
    await page.goto(`${server.url}/notes/7`);
    await expect(heading(page)).toHaveText('No such page');
  },
  async 'Save a form'(page) {
    await link(page, 'Write').click();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('alert')).toHaveCount(2);
    await page.getByLabel('Title').fill('Moss');
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await link(page, 'Home').click();
    await asked;
    await page.getByLabel('Text').fill('It has no roots.');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(heading(page)).toHaveText('Moss');
    await expect(page).toHaveURL(`${server.url}/notes/1`);
  },
  async Deploy(page) {
    await page.goto(`${server.url}/notes/0`);
    await expect(heading(page)).toHaveText('Centipedes');
    await expect(page.locator('script[src^="/assets/"]')).toHaveCount(1);
  },
};

test('the guide works as it is written @slow', async ({ context }) => {
  const blocks = blocksOf('docs/guide.md');
  expect([...new Set(blocks.map(({ heading }) => heading))]).toEqual(Object.keys(CHECKS));
  let cwd = folder;

  async function follow({ file, code, language }) {
    if (file) return writeFiles(cwd, { [file]: code });
    expect(language).toBe('sh');
    if (/^npx vite( preview)?$/m.test(code)) {
      await stopServer();
      server = await startServer(cwd, code);
    } else cwd = (await shell(cwd, `${code}pwd`)).trim().split('\n').at(-1);
  }

  for (const [section, check] of Object.entries(CHECKS)) {
    await test.step(section, async () => {
      for (const block of blocks.filter(({ heading }) => heading === section)) await follow(block);
      const main = blocks.find(({ heading, file }) => heading === section && file === 'src/main.ts');
      if (main) await waitUntilServed(main.code);
      const page = await context.newPage();
      if (server) await page.goto(server.url);
      await check(page);
      await page.close();
    });
  }
});

/** Vite has to notice the change first, or it would reload the page in the middle of a check. */
async function waitUntilServed(main) {
  const countImports = (code) => code.match(/^import /gm).length;
  const served = async () => countImports(await (await fetch(`${server.url}/src/main.ts`)).text());
  await expect.poll(served).toBe(countImports(main));
}
