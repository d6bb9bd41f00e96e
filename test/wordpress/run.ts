import { spawnSync } from 'node:child_process';
import { installDebianPackages } from '../../scripts/system-packages.js';

installDebianPackages(
  'wordpress',
  'wordpress-theme-twentytwentyone',
  'wordpress-theme-twentytwentythree',
  'gettext',
  'php-cli',
  'php-gd',
  'php-mysql',
  'php-xml',
  'mariadb-server',
);
const args = ['playwright', 'test', '--config', 'test/wordpress/playwright.config.ts', ...process.argv.slice(2)];
process.exitCode = spawnSync('npx', args, { stdio: 'inherit' }).status ?? 1;
