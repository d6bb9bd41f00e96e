// Plain JavaScript, because it runs before anything is installed.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @typedef {Record<string, { version: string, optional?: boolean }>} Packages */

/** @type {(file: string) => Packages} */
const packagesOf = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});

const installed = packagesOf('node_modules/.package-lock.json');
// The empty path is the project itself.
const needed = Object.entries(packagesOf('package-lock.json')).filter(
  ([path, { optional }]) => path !== '' && !optional,
);
const isComplete = needed.every(([path, { version }]) => installed[path]?.version === version && existsSync(path));

if (!isComplete) {
  console.log('Installing the dependencies…');
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
}
