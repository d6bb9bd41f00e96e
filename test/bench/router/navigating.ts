import { equal } from 'node:assert/strict';
import { createMemoryHistory, createRouter as createVueRouter } from 'vue-router';
import { createRouter, memoryHistory } from '../../../dist/esm/index.js';
import { interleave } from '../measure.js';
import { makeRequests } from './route-table.js';

const NAVIGATIONS = 2000;

/** Each gives a function that navigates, and gives the path that it arrived at. */
const routers = {
  async myriapod(routes) {
    const router = createRouter({ history: memoryHistory() });
    for (const [, pattern] of routes) router.get(pattern, ({ params }) => params);
    await router.start();
    return (path) => router.navigate(path).then(() => router.current.url.pathname);
  },
  async 'vue-router'(routes) {
    const records = routes.map(([, pattern]) => ({ path: pattern.replace(/\*(\w+)/, ':$1(.*)'), component: {} }));
    const router = createVueRouter({ history: createMemoryHistory(), routes: records });
    return (path) => router.push(path).then(() => router.currentRoute.value.path);
  },
};

export async function compareNavigating(table) {
  const routes = table.filter(([method]) => method === 'GET');
  const paths = makeRequests(routes, 10_000).map(({ path }) => path);
  const contenders = {};
  for (const [name, build] of Object.entries(routers)) {
    const visit = await build(routes);
    equal(await visit(paths.at(-1)), paths.at(-1));
    contenders[name] = async () => {
      const start = performance.now();
      for (const path of paths.slice(0, NAVIGATIONS)) await visit(path);
      return ((performance.now() - start) * 1000) / NAVIGATIONS;
    };
  }
  const times = await interleave(contenders, 21);
  console.log(`A navigation on memory history, ${routes.length} routes (target: the peer above 1)`);
  for (const [name, time] of Object.entries(times)) {
    console.log(`  ${name.padEnd(18)} ${time.toFixed(1).padStart(6)} µs  ${(time / times.myriapod).toFixed(2)}`);
  }

  const visit = await routers.myriapod(routes);
  const heaps = [];
  for (let round = 0; round < 4; round++) {
    for (const path of paths) await visit(path);
    await new Promise(setImmediate);
    gc();
    heaps.push(process.memoryUsage().heapUsed);
  }
  const growth = heaps.slice(1).map((heap, round) => `${((heap - heaps[round]) / 1000).toFixed(0)} kB`);
  console.log(`Heap growth in each further 10,000 navigations: ${growth.join(', ')} (target: flat)`);
}
