import { spawnSync } from 'node:child_process';
import { installDebianPackages } from '../../scripts/system-packages.js';

installDebianPackages('hugo', 'jekyll');
const args = ['playwright', 'test', '--config', 'test/hosts/playwright.config.ts', ...process.argv.slice(2)];
process.exitCode = spawnSync('npx', args, { stdio: 'inherit' }).status ?? 1;
