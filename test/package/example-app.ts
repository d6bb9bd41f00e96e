import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import checkout from '../../package.json' with { type: 'json' };
import { makeFolder, shell, startServer } from './commands.js';

/** Installs the tarball. Other packages are linked from the checkout where it asks for the same, which needs no network. */
async function install(folder) {
  const manifestFile = join(folder, 'package.json');
  const { dependencies, devDependencies, ...manifest } = JSON.parse(readFileSync(manifestFile, 'utf8'));
  const wanted = Object.entries({ ...dependencies, ...devDependencies });
  const isInCheckout = ([name, range]) => checkout.devDependencies[name] === range;
  const rest = Object.fromEntries(wanted.filter((dependency) => !isInCheckout(dependency)));
  writeFileSync(manifestFile, JSON.stringify({ ...manifest, dependencies: rest }));

  await shell('.', `npm pack --ignore-scripts --pack-destination "${folder}"`);
  renameSync(join(folder, `myriapod-${checkout.version}.tgz`), join(folder, 'myriapod.tgz'));
  await shell(folder, 'npm install --legacy-peer-deps');

  for (const [name] of wanted.filter(isInCheckout)) {
    const source = resolve('node_modules', name);
    const { bin = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    link(source, join(folder, 'node_modules', name));
    for (const [command, file] of Object.entries(bin))
      link(join(source, file), join(folder, 'node_modules/.bin', command));
  }
}

function link(source, place) {
  mkdirSync(dirname(place), { recursive: true });
  symlinkSync(source, place);
}

/** Runs a copy of an example outside the checkout, for the tests of one file. None of them may log a warning or an error. */
export function useExample(name) {
  let server: Awaited<ReturnType<typeof startServer>> | undefined;
  let complaints: string[];
  const app = {
    folder: '',
    url: '',
    run: (command) => shell(app.folder, command),
    /** Changes a source file, as an editor would. */
    edit(file, before, after) {
      const text = readFileSync(join(app.folder, file), 'utf8');
      expect(text).toContain(before);
      writeFileSync(join(app.folder, file), text.replace(before, after));
    },
    async withBuild(use) {
      await app.run('npm run build');
      const preview = await startServer(app.folder, 'npm run preview -- --host 127.0.0.1 --port 0');
      await use(preview.url).finally(preview.close);
    },
  };

  test.describe.configure({ mode: 'default', timeout: 180_000 });
  test.beforeAll(async () => {
    test.setTimeout(300_000);
    app.folder = makeFolder(name);
    const filter = (path) => !/(node_modules|dist|package-lock\.json)$/.test(path);
    cpSync(`examples/${name}`, app.folder, { recursive: true, filter });
    await install(app.folder);
    server = await startServer(app.folder, 'npm start -- --host 127.0.0.1 --port 0');
    app.url = server.url;
  });
  test.afterAll(async () => {
    await server?.close();
    rmSync(app.folder, { recursive: true, force: true });
  });
  test.beforeEach(({ page }) => {
    complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      // The browser itself logs each answer with an error status.
      const isComplaint = /warning|error/.test(message.type()) && !message.text().startsWith('Failed to load resource');
      if (isComplaint) complaints.push(message.text());
    });
  });
  test.afterEach(() => expect(complaints).toEqual([]));
  return app;
}

/** Holds back the requests that match, until the function that it gives is called. */
export async function holdRequests(page, pattern) {
  let release: () => void;
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(pattern, (route) => released.then(() => route.fallback()));
  return release;
}
