// Runs the browser suites in Chromium and Firefox, and a smoke test in WebKit. It installs what is missing.
import { execSync } from 'node:child_process';
import { findFirefox } from '../scripts/find-browser.js';
import { installDebianPackages } from '../scripts/system-packages.js';
import '../scripts/install-browser.js';

if (!findFirefox()) installDebianPackages('firefox-esr');
execSync('npx playwright test --project=chromium --project=thorough --project=firefox', { stdio: 'inherit' });
execSync('npm run -s test:webkit', { stdio: 'inherit' });
