import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { findOnPath, installDebianPackages } from '../../scripts/system-packages.js';
import { serve } from '../support/loopback-server.js';

const PATIENCE_MS = 30_000;

/** Tries until the check stops throwing. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await pause(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Starts WebKitGTK on a virtual screen. Playwright cannot drive that build, so this speaks plain WebDriver. */
export async function startWebKit() {
  if (!findOnPath('WebKitWebDriver') || !findOnPath('xvfb-run'))
    installDebianPackages('webkit2gtk-driver', 'xvfb', 'xauth');
  const probe = await serve();
  await probe.close();
  const args = [
    '-a',
    '-s',
    '-screen 0 1280x900x24',
    'WebKitWebDriver',
    '--host=127.0.0.1',
    `--port=${new URL(probe.url).port}`,
  ];
  const driver = spawn('xvfb-run', args, { stdio: 'ignore', detached: true });
  process.on('exit', () => process.kill(-driver.pid));
  driver.unref();

  async function call(method, path, body) {
    const response = await fetch(probe.url + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  await eventually(() => call('GET', '/status'));
  const { sessionId, capabilities } = await call('POST', '/session', { capabilities: {} });
  const send = (command, body = {}) => call('POST', `/session/${sessionId}/${command}`, body);
  return {
    version: capabilities.browserVersion,
    goto: (url) => send('url', { url }),
    evaluate: (expression) => send('execute/sync', { script: `return ${expression}`, args: [] }),
    async click(selector) {
      const element = await eventually(() => send('element', { using: 'css selector', value: selector }));
      await send(`element/${Object.values(element)[0]}/click`);
    },
    press: (value) =>
      send('actions', {
        actions: [{ type: 'key', id: 'keys', actions: ['keyDown', 'keyUp'].map((type) => ({ type, value })) }],
      }),
    close: () => call('DELETE', `/session/${sessionId}`),
  };
}
