import FindMyWay from 'find-my-way';
import { RegExpRouter } from 'hono/router/reg-exp-router';
import { Memoirist } from 'memoirist';
import { addRoute, createRouter as createRou3 } from 'rou3';
import { compileRouter } from 'rou3/compiler';
import { createRouterMatcher } from 'vue-router';
import { createMatcher } from '../../../dist/esm/matcher.js';

// Peers that give raw values get the cheapest decoding that is right.
const decode = (value) => (value.includes('%') ? decodeURIComponent(value) : value);
function decodeAll(params, path) {
  if (path.includes('%')) for (const name in params) params[name] = decode(params[name]);
  return params;
}
const NONE = {};

export function rawMemoirist(routes) {
  const router = new Memoirist();
  for (const [method, pattern] of routes) router.add(method, pattern.replace(/\*\w+/, '*'), pattern);
  return (method, path) => router.find(method, path).params;
}

/** Each builds a table, and gives a function from a method and a path to the decoded parameters. */
export const matchers = {
  myriapod(routes) {
    const matcher = createMatcher();
    for (const [method, pattern] of routes) matcher.add(method, pattern, pattern);
    return (method, path) => matcher.match(method, path).params;
  },
  memoirist(routes) {
    const router = new Memoirist();
    for (const [method, pattern] of routes) router.add(method, pattern.replace(/\*\w+/, '*'), pattern);
    return (method, path) => decodeAll(router.find(method, path).params, path);
  },
  'find-my-way'(routes) {
    const router = FindMyWay();
    for (const [method, pattern] of routes) router.on(method, pattern.replace(/\*\w+/, '*'), () => {});
    return (method, path) => router.find(method, path).params;
  },
  'rou3 (compiled)'(routes) {
    const router = createRou3();
    for (const [method, pattern] of routes) addRoute(router, method, pattern.replace('*', '**:'), pattern);
    const find = compileRouter(router);
    return (method, path) => decodeAll(find(method, path).params ?? NONE, path);
  },
  'Hono RegExpRouter'(routes) {
    const router = new RegExpRouter();
    for (const [method, pattern] of routes) router.add(method, pattern.replace(/\*(\w+)/, ':$1{.+}'), pattern);
    return (method, path) => {
      const [[[, places]], values] = router.match(method, path);
      const params = {};
      for (const name in places) params[name] = decode(values[places[name]]);
      return params;
    };
  },
  'vue-router'(routes) {
    const byMethod = {};
    for (const [method, pattern] of routes) {
      byMethod[method] ??= createRouterMatcher([], {});
      byMethod[method].addRoute({ path: pattern.replace(/\*(\w+)/, ':$1(.*)'), component: NONE });
    }
    return (method, path) => decodeAll(byMethod[method].resolve({ path }, NONE).params, path);
  },
};
