import { type Branch, CONSTRAINED_REST, listBranches } from '../matcher/branches.js';
import { decode, fold } from '../matcher/encoding.js';
import { pathOf } from '../router/addresses.js';
import type { Route } from '../router/context.js';
import type { GroupInternals } from '../router/group.js';
import { type Entry, findRoute } from '../router/table.js';

export interface Verdict {
  route: Route;
  /** `outranked` and `method` match the path. `constraint` has its shape, and `path` does not. */
  outcome: 'won' | 'outranked' | 'method' | 'constraint' | 'path';
  /** A sentence for people. Its wording can change. */
  reason: string;
}

export interface Explanation {
  winner: Route | undefined;
  params: Record<string, unknown>;
  /** One for each route, the nearest first. */
  verdicts: Verdict[];
}

/** What `explain` needs of a router. */
interface Explainable {
  readonly routes: readonly Route[];
  readonly history: { resolve(href: URL | string): URL };
}

interface Attempt {
  branch: Branch;
  /** How many segments fitted. */
  reach: number;
  /** Whether the branch leaves out an optional part. */
  loose?: boolean;
  miss?: Omit<Verdict, 'route'>;
}

const KIND_NAMES = [
  'text with parameters',
  'a constrained parameter',
  'a plain parameter',
  'a constrained rest',
  'the rest',
];
const OUTCOMES = ['won', 'outranked', 'method', 'constraint', 'path'];

const rankOf = (edge: string | number | undefined): number => (typeof edge === 'number' ? edge : -1);
const nameOf = (edge: string | number | undefined): string =>
  typeof edge === 'number' ? KIND_NAMES[edge]! : edge === undefined ? 'the end of the path' : 'text';

function attempt(branch: Branch, segments: string[], { pattern, regExp }: Entry): Attempt {
  const readers = [...branch.readers];
  const place = (index: number): string =>
    pattern.hasHost && !index ? 'the host' : `segment ${index + +!pattern.hasHost}`;
  let reach = 0;
  let broken: string | undefined;
  const miss = (reason: string): Attempt => ({ branch, reach, miss: { outcome: 'path', reason } });

  for (const [index, edge] of branch.edges.entries()) {
    const isRest = rankOf(edge) >= CONSTRAINED_REST;
    const raw = isRest ? segments.slice(index).join('/') : segments[index];
    if (raw === undefined) return miss(`The path ends before ${place(index)}.`);
    const shown = `"${decode(raw)}"`;
    const reader = typeof edge === 'string' ? undefined : readers.shift()!;
    if (!reader) {
      if (fold(raw, pattern.caseSensitive) !== edge)
        return miss(`It wants "${edge}" for ${place(index)}, not ${shown}.`);
    } else if (!raw && !isRest) return miss(`There is nothing in ${place(index)}.`);
    else if (typeof reader === 'function') {
      // A reader notes its parameter before it judges the value.
      const params = {};
      const fits = reader(raw, params);
      const [name] = Object.keys(params);
      if (!fits && !name) return miss(`${shown} does not fit the text and parameters of ${place(index)}.`);
      if (!fits)
        broken ??= regExp ? `The path does not match ${regExp}.` : `${shown} breaks the constraint of "${name}".`;
    }
    reach = isRest ? segments.length : index + 1;
  }
  if (reach < segments.length) return miss(`It has no place for "${decode(segments.slice(reach).join('/'))}".`);
  return { branch, reach, miss: broken ? { outcome: 'constraint', reason: broken } : undefined };
}

/** Compares in the order that the tree walks. */
function bySpecificity({ edges: a }: Branch, { edges: b }: Branch): [order: number, index: number] {
  const index = [...a, undefined].findIndex((edge, at) => rankOf(edge) !== rankOf(b[at]));
  return [index < 0 ? 0 : rankOf(a[index]) - rankOf(b[index]), index];
}

/**
 * Tells why a URL matched or missed each route. It fetches no lazy group, and runs no handler.
 *
 * @example
 * for (const { route, reason } of explain(router, '/posts/new').verdicts) console.log(route.pattern, reason);
 */
export function explain(router: Explainable, href: URL | string, method = 'GET'): Explanation {
  const { table } = router as Explainable & GroupInternals;
  const url = router.history.resolve(href);
  const verb = method.toUpperCase();
  const path = pathOf(table, url);
  const found = findRoute(table, verb, url);

  function bestAttempt(entry: Entry): Attempt {
    const segments = `${entry.pattern.hasHost ? `/${url.hostname}` : ''}${path}`.replace(/\/$/, '').split('/').slice(1);
    const closeness = ({ miss, reach }: Attempt): number => (!miss ? 2e6 : miss.outcome === 'constraint' ? 1e6 : reach);
    return listBranches(entry.pattern)
      .map((branch, index) => ({ ...attempt(branch, segments, entry), loose: index > 0 }))
      .sort((a, b) => closeness(b) - closeness(a) || bySpecificity(a.branch, b.branch)[0])[0]!;
  }

  function judge(entry: Entry, { branch, miss, loose }: Attempt): Omit<Verdict, 'route'> {
    const { methods } = entry.route;
    if (entry === found?.value) return { outcome: 'won', reason: 'It is the most specific route that matches.' };
    if (miss) return miss;
    if (!found || !methods.some((own) => own === '*' || own === verb || (own === 'GET' && verb === 'HEAD'))) {
      return { outcome: 'method', reason: `It takes ${methods.join(', ')}, not ${verb}.` };
    }
    const { branch: winner, loose: isWinnerLoose } = bestAttempt(found.value);
    const [order, index] = bySpecificity(winner, branch);
    let reason = 'The winner is as specific, and was added first.';
    if (loose && !isWinnerLoose) reason = 'The winner is as specific, and leaves out no optional part.';
    if (found.value.pattern.hasHost !== entry.pattern.hasHost) reason = 'The winner names the host.';
    else if (order < 0)
      reason = `The winner has ${nameOf(winner.edges[index])} where this has ${nameOf(branch.edges[index])}.`;
    return { outcome: 'outranked', reason };
  }

  const verdicts = [...table.entries]
    .map((entry) => {
      const best = path ? bestAttempt(entry) : undefined;
      const verdict = best ? judge(entry, best) : { outcome: 'path' as const, reason: 'The URL is outside the base.' };
      return { verdict: { route: entry.route, ...verdict }, reach: best?.reach ?? 0 };
    })
    .sort((a, b) => OUTCOMES.indexOf(a.verdict.outcome) - OUTCOMES.indexOf(b.verdict.outcome) || b.reach - a.reach)
    .map(({ verdict }) => verdict);
  return { winner: found?.value.route, params: found?.params ?? {}, verdicts };
}
