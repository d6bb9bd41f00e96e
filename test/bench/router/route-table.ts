import { readFileSync } from 'node:fs';

const words = (text) => text.trim().split(/\s+/);
const NOUNS = words(`
  events issues comments labels milestones commits branches tags releases assets hooks keys teams members forks pulls
  reviews files stats subscribers stargazers followers following starred gists notifications threads emails feeds
  assignees collaborators contributors languages downloads statuses blobs refs trees merges readme templates topics
  projects columns cards invitations deployments secrets runners artifacts caches packages alerts licenses pages builds
  checks suites reactions discussions environments variables rules traffic clones views blocks apps`);
const IDS = words('id number name sha ref login slug key tag branch path token label topic target');
const OWNERS = ['', '/users/:user', '/orgs/:org', '/repos/:owner/:repo', '/repos/:owner/:repo', '/repos/:owner/:repo'];

/** 203 routes with about the depth, the verbs, the parameters and the vocabulary of GitHub's REST API. */
function generate() {
  const routes = NOUNS.flatMap((noun, index) => {
    const list = `${OWNERS[index % OWNERS.length]}/${noun}`;
    const item = `${list}/:${IDS[index % IDS.length]}`;
    return [
      ['GET', list],
      ['GET', index % 4 ? item : `${item}/${NOUNS[(index * 7) % NOUNS.length]}`],
      [['POST', 'PUT', 'DELETE', 'DELETE'][index % 4], index % 4 ? item : list],
    ];
  });
  return routes.slice(0, 203);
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
