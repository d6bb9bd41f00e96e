// Runs the built site behind a real nginx, with the rules exactly as docs/deploying.md gives them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { build } from 'vite';
import { chromiumOptions } from '../../scripts/find-browser.js';
import { findOnPath, installDebianPackages } from '../../scripts/system-packages.js';
import { heading, titleOf, watchFaults } from '../browser/site/fixtures.js';
import { takeTour } from '../browser/site/tour.js';
import { serve } from '../support/loopback-server.js';

async function startNginx(folder, rule) {
  const probe = await serve(() => {});
  await probe.close();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `${process.getuid() === 0 ? `user ${userInfo().username};` : ''}
    daemon off; pid nginx.pid; events {}
    http {
      include /etc/nginx/mime.types; access_log off; ${temporary.join(' ')}
      server { listen ${new URL(probe.url).host}; root www; ${rule} }
    }`,
  );
  const options = ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  const child = spawn(findOnPath('nginx') ?? '/usr/sbin/nginx', options, { stdio: 'inherit' });
  const exit = once(child, 'exit');
  return { origin: probe.url, stop: () => child.kill() && exit };
}

async function checkAnswers(home, site) {
  const answer = async (path) => {
    const response = await fetch(home + path);
    return [response.status, response.headers.get('content-type'), response.headers.get('cache-control')];
  };
  await expect(() => answer('')).toPass({ timeout: 15_000 });
  for (const path of ['', 'docs/router', 'docs/a.b/', 'gallery/a%2Fb', 'pictures']) {
    expect(await answer(path), path).toEqual([200, 'text/html', 'no-cache']);
  }
  const wasm = readdirSync(join(site, 'assets')).find((file) => file.endsWith('.wasm'));
  expect(await answer(`assets/${wasm}`)).toEqual([200, 'application/wasm', expect.stringContaining('immutable')]);
  expect(await answer('assets/gone.js')).toEqual([404, 'text/html', null]);
  expect(await answer('sw.js')).toEqual([200, expect.stringContaining('javascript'), 'no-cache']);
  expect((await fetch(`${home.slice(0, -1)}?a=1`)).url).toBe(`${home}?a=1`);
}

async function checkInBrowser(home) {
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    const faults = await watchFaults(page);
    await page.goto(`${home}docs/deploying`);
    await heading(page).getByText(titleOf('deploying')).waitFor();
    await page.goto(home);
    await takeTour(page, home);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
}

if (!existsSync('dist-site/index.html')) throw new Error('The site is not built. Run "npm run build" first.');
if (!findOnPath('nginx')) installDebianPackages('nginx');

const rules = [...readFileSync('docs/deploying.md', 'utf8').matchAll(/```nginx\n(.*?)```/gs)].map(([, rule]) => rule);
expect(rules).toHaveLength(2);

for (const [index, base] of ['/', '/shop/'].entries()) {
  const folder = mkdtempSync(join(tmpdir(), 'myriapod-nginx-'));
  const site = join(folder, 'www', base);
  if (base === '/') cpSync('dist-site', site, { recursive: true });
  else await build({ base, logLevel: 'error', build: { outDir: site } });
  const nginx = await startNginx(folder, rules[index]);
  try {
    await checkAnswers(nginx.origin + base, site);
    await checkInBrowser(nginx.origin + base);
    console.log(`The site works behind nginx at ${base}`);
  } finally {
    await nginx.stop();
    rmSync(folder, { recursive: true });
  }
}
