import { execFileSync } from 'node:child_process';
import { bundle, gzippedSize } from '../../support/bundle.js';
import { compareLengths } from './long-urls.js';
import { compareGrowth, compareMatching, compareUndecoded } from './matching.js';
import { compareNavigating } from './navigating.js';
import { loadRoutes } from './route-table.js';

const [table = '', part] = process.argv.slice(2);
const PARTS = { compareMatching, compareUndecoded, compareGrowth, compareNavigating, compareLengths };

if (part) {
  await PARTS[part](loadRoutes(table));
  process.exit();
}
// Each part gets its own process: what the compiler has learnt from one would slow some contenders in the next.
for (const name of Object.keys(PARTS)) {
  execFileSync(process.execPath, [...process.execArgv, process.argv[1], table, name], { stdio: 'inherit' });
}

console.log('Minified and gzipped');
for (const [name, source] of Object.entries({
  'the matcher (target: 5,000)': 'export * from "myriapod/matcher"',
  'createRouter (target: 14,000)': 'export { createRouter } from "myriapod"',
})) {
  console.log(`  ${name.padEnd(30)} ${gzippedSize(await bundle(source))} bytes`);
}
