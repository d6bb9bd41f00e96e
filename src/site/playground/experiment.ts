import { type Query, StatusError } from 'myriapod';

/** All of the playground's state. It lives in the query, with `v` for the version of that format. */
export interface Experiment {
  /** One pattern a line, each after an optional verb. */
  routes: string;
  url: string;
  method: string;
}

export const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
export const LONGEST = { routes: 1500, url: 300, method: 20 };
const VERSION = '1';

const example = (url: string, routes: string[], method = 'GET'): Experiment => ({
  routes: routes.join('\n'),
  url,
  method,
});

export const EXAMPLES = {
  'Who wins': example('/posts/42', ['/{path*}', '/posts/{slug}', '/posts/{id:int}', '/posts/new', '/posts/{id:uuid}']),
  'Optional parts': example('/en-gb/news', ['[/{lang:[a-z]{2}}[-{region}]]/{name}[/page-{page:int=1}]', '/{a}/{b}']),
  'Shared segments': example('/trains/Zürich-Köln.html', ['/trains/{from}-{to}.html', '/trains/{page}', '/trains/*']),
  Hosts: example('https://acme.example.com/users/7', ['/users/{id}', '//{account}.example.com/users/{id:int}']),
  Verbs: example('/invoices/7', ['GET /invoices/{id}', 'DELETE /invoices/{id:int}', 'POST /invoices'], 'DELETE'),
  'A mistake': example('/docs/intro/edit', ['/docs/{path*}/edit', '/docs/{page}/edit']),
};

export const toQuery = (experiment: Experiment): Record<string, string> => ({ v: VERSION, ...experiment });

/** What the query leaves out comes from the first example. */
export function readExperiment(query: Query): Experiment {
  if ((query.v ?? VERSION) !== VERSION) throw new StatusError(400, 'This link is from a newer playground.');
  const read = (key: keyof Experiment): string => {
    const given = query[key];
    // Of a key that is repeated, the first counts.
    const value = (Array.isArray(given) ? given[0] : given) ?? EXAMPLES['Who wins'][key];
    if (value.length <= LONGEST[key]) return value;
    throw new StatusError(400, `The playground takes ${LONGEST[key]} characters for "${key}", and this link has more.`);
  };
  return { routes: read('routes'), url: read('url'), method: read('method').toUpperCase() || 'GET' };
}
