import { bundle, gzippedSize } from '../../support/bundle.js';
import { compareLengths } from './long-urls.js';
import { compareGrowth, compareMatching, compareUndecoded } from './matching.js';
import { compareNavigating } from './navigating.js';
import { loadRoutes } from './route-table.js';

const routes = loadRoutes(process.argv[2]);
await compareMatching(routes);
await compareUndecoded(routes);
await compareGrowth(routes);
await compareNavigating(routes);
await compareLengths();

console.log('Minified and gzipped');
for (const [name, source] of Object.entries({
  'the matcher (target: 4,000)': 'export * from "myriapod/matcher"',
  'createRouter (target: 10,000)': 'export { createRouter } from "myriapod"',
})) {
  console.log(`  ${name.padEnd(30)} ${gzippedSize(await bundle(source))} bytes`);
}
