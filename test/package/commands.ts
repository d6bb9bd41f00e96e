import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';

// Settings that the outer npm hands down, such as its prefix and --ignore-scripts, must not reach the new app.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|config_(local|ignore_scripts))|FORCE_COLOR|NODE_ENV)/.test(name),
);
export const env = {
  ...Object.fromEntries(inherited),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

export const makeFolder = (name) => realpathSync(mkdtempSync(join(tmpdir(), `myriapod-${name}-`)));

/** Runs a line of shell, and gives its output. */
export async function shell(cwd, command) {
  try {
    return (await promisify(execFile)('sh', ['-ec', command], { cwd, env })).stdout;
  } catch ({ stdout, stderr }) {
    throw new Error(`${command} failed:\n${stdout}${stderr}`);
  }
}

/** Runs a command that starts Vite's server, and gives the address that it prints. */
export async function startServer(cwd, command) {
  // In a process group of its own, so that stopping it reaches past the shell and npm.
  const child = spawn('sh', ['-ec', command], { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const closed = once(child, 'close');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += stripVTControlCharacters(String(chunk));
        const address = /Local:\s+(http:\S+)\/\s/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    closed.then(() => reject(new Error(`${command} ended:\n${output}`)));
  });
  return {
    url,
    async close() {
      process.kill(-child.pid);
      await closed;
    },
  };
}
