import { deepEqual } from 'node:assert/strict';
import { interleave } from '../measure.js';
import { matchers, rawMemoirist } from './matchers.js';
import { makeRequests, multiply } from './route-table.js';

const REQUESTS = 20_000;

const ROUNDS = 41;

/** Checks a matcher's answers, and gives a function that measures its nanoseconds a match. */
function prepare(build, routes, requests = makeRequests(routes, REQUESTS)) {
  const match = build(routes);
  for (const { method, path, params } of requests)
    deepEqual(Object.values(match(method, path) ?? {}).sort(), Object.values(params).sort());
  return () => {
    const results = new Array(64);
    const start = performance.now();
    for (let index = 0; index < REQUESTS; index++)
      results[index & 63] = match(requests[index].method, requests[index].path);
    return ((performance.now() - start) * 1e6) / REQUESTS;
  };
}

export async function compareMatching(routes) {
  const contenders = {};
  const requests = makeRequests(routes, REQUESTS);
  for (const [name, build] of Object.entries(matchers)) {
    try {
      contenders[name] = prepare(build, routes, requests);
    } catch (error) {
      if (name === 'myriapod') throw error;
      console.log(`${name} cannot take this table: ${error.constructor.name}`);
    }
  }
  const times = await interleave(contenders, ROUNDS);
  console.log(`A match with decoded parameters, ${routes.length} routes (target: every peer at 1 or more; aim: 1.5)`);
  for (const [name, time] of Object.entries(times)) {
    console.log(`  ${name.padEnd(18)} ${time.toFixed(0).padStart(6)} ns  ${(time / times.myriapod).toFixed(2)}`);
  }
}

/** The fastest peer at its best: paths that need no decoding, and no check for it. */
export async function compareUndecoded(routes) {
  const requests = makeRequests(routes, REQUESTS, false);
  const contenders = {
    own: prepare(matchers.myriapod, routes, requests),
    peer: prepare(rawMemoirist, routes, requests),
  };
  const { own, peer } = await interleave(contenders, ROUNDS);
  console.log(
    `With nothing to decode: ${own.toFixed(0)} ns, and memoirist as it comes ${peer.toFixed(0)} ns, ${(peer / own).toFixed(2)}`,
  );
}

export async function compareGrowth(routes) {
  const tables = { 1: routes, 10: multiply(routes, 10), 100: multiply(routes, 100) };
  const match = await interleave(
    { 1: prepare(matchers.myriapod, tables[1]), 10: prepare(matchers.myriapod, tables[10]) },
    ROUNDS,
  );
  console.log(`A match with ten times the routes: ${(match[10] / match[1]).toFixed(2)} times as long (target: 1.6)`);

  const timeAdding = (table) => () => {
    const start = performance.now();
    matchers.myriapod(table);
    return ((performance.now() - start) * 1000) / table.length;
  };
  const add = await interleave(
    Object.fromEntries(Object.values(tables).map((table) => [table.length, timeAdding(table)])),
    9,
  );
  const each = Object.entries(add).map(([size, time]) => `${time.toFixed(1)} µs among ${size}`);
  console.log(`Adding a route: ${each.join(', ')} (target: flat)`);
}
