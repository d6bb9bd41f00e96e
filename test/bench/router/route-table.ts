import { readFileSync } from 'node:fs';

const NOUNS = `events issues comments labels milestones commits branches tags releases assets hooks keys teams members
  forks pulls reviews files stats subscribers stargazers followers following starred gists notifications`.split(/\s+/);
const OWNERS = ['', '/user', '/users/:user', '/orgs/:org', '/repos/:owner/:repo'];

/** 203 routes with the depth, the verbs and the share of parameters of a large REST API. */
function generate() {
  const routes = OWNERS.flatMap((owner, depth) =>
    NOUNS.filter((_, index) => depth === OWNERS.length - 1 || (index + depth) % 3 === 0).flatMap((noun, index) => [
      ['GET', `${owner}/${noun}`],
      ['GET', `${owner}/${noun}/:id`],
      [['POST', 'PUT', 'DELETE'][index % 3], `${owner}/${noun}${index % 3 ? '/:id' : ''}`],
      ...(index % 2 ? [] : [['GET', `${owner}/${noun}/:id/${NOUNS[index]}`]]),
    ]),
  );
  return routes.slice(-203);
}

export const loadRoutes = (file) => (file ? JSON.parse(readFileSync(file, 'utf8')) : generate());

/** Copies of a table that differ in their first segment, so that the paths are no deeper. */
export const multiply = (routes, times) =>
  Array.from({ length: times }, (_, copy) =>
    routes.map(([method, pattern]) => [method, pattern.replace(/^\/[^/]*/, (first) => first + (copy || ''))]),
  ).flat();

/** Requests spread evenly over the routes, each with new values. One value in ten needs decoding. */
export function makeRequests(routes, count, withEscapes = true) {
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  return Array.from({ length: count }, () => {
    const index = random(routes.length);
    const [method, pattern] = routes[index];
    const params = {};
    const path = pattern.replace(/[:*](\w+)/g, (_, name) => {
      params[name] = `${random(10) || !withEscapes ? 'v' : 'é '}${random(2 ** 30).toString(36)}`;
      return encodeURIComponent(params[name]);
    });
    // A flat string, as a browser or a socket would hand over.
    return { index, method, path: Buffer.from(path).toString(), params };
  });
}
