import {
  type Branch,
  CONSTRAINED,
  CONSTRAINED_REST,
  type Edge,
  listBranches,
  MIXED,
  PLAIN,
  PLAIN_REST,
} from '../matcher/branches.js';
import { decode, fold } from '../matcher/encoding.js';
import { isParam } from '../matcher/tokens.js';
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

type Judgement = Omit<Verdict, 'route'>;

/** How one branch of a route fared against the path. */
interface Attempt {
  entry: Entry;
  branch: Branch;
  /** How many of the path's segments fitted. */
  reach: number;
  /** Why it does not match, if it does not. */
  miss?: Judgement;
}

const KIND_NAMES: Record<number, string> = {
  [MIXED]: 'text with parameters',
  [CONSTRAINED]: 'a constrained parameter',
  [PLAIN]: 'a plain parameter',
  [CONSTRAINED_REST]: 'a constrained rest',
  [PLAIN_REST]: 'the rest',
};

/** The nearest first. */
const OUTCOMES: Verdict['outcome'][] = ['won', 'outranked', 'method', 'constraint', 'path'];

/** Text, and the end of a pattern, are more specific than any kind of value. */
const rankOf = (edge: Edge | undefined): number => (typeof edge === 'number' ? edge : MIXED - 1);

function describeEdge(edge: Edge | undefined): string {
  if (edge === undefined) return 'the end of the path';
  return typeof edge === 'string' ? 'text' : KIND_NAMES[edge]!;
}

function describePlace(index: number, hasHost: boolean): string {
  if (!hasHost) return `segment ${index + 1}`;
  return index === 0 ? 'the host' : `segment ${index}`;
}

/** Follows one branch along the path's segments, which are `parts`. A wrong shape counts before a broken constraint. */
function tryBranch(entry: Entry, branch: Branch, parts: string[]): Attempt {
  const { pattern, regExp } = entry;
  let reach = 0;
  let brokenConstraint: Judgement | undefined;
  const wrongShape = (reason: string): Attempt => ({ entry, branch, reach, miss: { outcome: 'path', reason } });

  for (const [index, { edge, tokens, reader }] of branch.segments.entries()) {
    const place = describePlace(index, pattern.hasHost);
    const isRest = rankOf(edge) >= CONSTRAINED_REST;
    const raw = isRest ? parts.slice(index).join('/') : parts[index];
    if (raw === undefined) return wrongShape(`The path ends before ${place}.`);

    const shown = `"${decode(raw)}"`;
    if (typeof edge === 'string') {
      if (fold(raw, pattern.caseSensitive) !== edge)
        return wrongShape(`It wants "${edge}" for ${place}, not ${shown}.`);
    } else if (raw === '' && !isRest) {
      return wrongShape(`There is nothing in ${place}.`);
    } else if (typeof reader === 'function' && !reader(raw, {})) {
      const [param] = tokens;
      if (tokens.length > 1 || !isParam(param)) {
        return wrongShape(`${shown} does not fit the text and parameters of ${place}.`);
      }
      const reason = regExp
        ? `The path does not match ${regExp}.`
        : `${shown} breaks the constraint of "${param.name}".`;
      brokenConstraint ??= { outcome: 'constraint', reason };
    }
    reach = isRest ? parts.length : index + 1;
  }
  if (reach < parts.length) return wrongShape(`It has no place for "${decode(parts.slice(reach).join('/'))}".`);
  return { entry, branch, reach, miss: brokenConstraint };
}

/** The edges at the first segment where two branches differ in rank, which is what orders them in the tree. */
function firstDifference(a: Branch, b: Branch): (Edge | undefined)[] {
  for (let index = 0; index <= a.segments.length; index++) {
    const edgeOfA = a.segments[index]?.edge;
    const edgeOfB = b.segments[index]?.edge;
    if (rankOf(edgeOfA) !== rankOf(edgeOfB)) return [edgeOfA, edgeOfB];
  }
  return [];
}

/** Sorts a match first, then a broken constraint, then the longest reach, and among equals the most specific. */
function byNearness(a: Attempt, b: Attempt): number {
  const distance = ({ miss }: Attempt): number => OUTCOMES.indexOf(miss?.outcome ?? 'won');
  const [edgeOfA, edgeOfB] = firstDifference(a.branch, b.branch);
  return distance(a) - distance(b) || b.reach - a.reach || rankOf(edgeOfA) - rankOf(edgeOfB);
}

function nearestAttempt(entry: Entry, host: string, path: string): Attempt {
  const whole = entry.pattern.hasHost ? `/${host}${path}` : path;
  const parts = whole.replace(/\/$/, '').split('/').slice(1);
  const attempts = listBranches(entry.pattern).map((branch) => tryBranch(entry, branch, parts));
  return attempts.sort(byNearness)[0]!;
}

function whyOutranked(winner: Attempt, loser: Attempt): string {
  if (winner.entry.pattern.hasHost !== loser.entry.pattern.hasHost) return 'The winner names the host.';
  const [winning, losing] = firstDifference(winner.branch, loser.branch);
  if (rankOf(winning) < rankOf(losing)) {
    return `The winner has ${describeEdge(winning)} where this has ${describeEdge(losing)}.`;
  }
  if (loser.branch.omitsPart && !winner.branch.omitsPart) {
    return 'The winner is as specific, and leaves out no optional part.';
  }
  return 'The winner is as specific, and was added first.';
}

function judge(attempt: Attempt, winner: Attempt | undefined, verb: string): Judgement {
  if (attempt.entry === winner?.entry) return { outcome: 'won', reason: 'It is the most specific route that matches.' };
  if (attempt.miss) return attempt.miss;
  const { methods } = attempt.entry.route;
  const takesVerb = methods.includes('*') || methods.includes(verb) || (verb === 'HEAD' && methods.includes('GET'));
  if (winner && takesVerb) return { outcome: 'outranked', reason: whyOutranked(winner, attempt) };
  return { outcome: 'method', reason: `It takes ${methods.join(', ')}, not ${verb}.` };
}

/**
 * Tells why a URL matched or missed each route. It fetches no lazy group, and runs no handler.
 *
 * @example
 * for (const { route, reason } of explain(router, '/posts/new').verdicts) console.log(route.pattern, reason);
 */
export function explain(router: Explainable, href: URL | string, method = 'GET'): Explanation {
  const { table } = router as Explainable & GroupInternals;
  const entries = [...table.entries];
  const url = router.history.resolve(href);
  const path = pathOf(table, url);
  if (!path) {
    const reason = 'The URL is outside the base.';
    return {
      winner: undefined,
      params: {},
      verdicts: entries.map(({ route }) => ({ route, outcome: 'path', reason })),
    };
  }

  const verb = method.toUpperCase();
  const found = findRoute(table, verb, url);
  const winner = found && nearestAttempt(found.value, url.hostname, path);
  const verdicts = entries
    .map((entry) => nearestAttempt(entry, url.hostname, path))
    .sort((a, b) => b.reach - a.reach)
    .map((attempt) => ({ route: attempt.entry.route, ...judge(attempt, winner, verb) }))
    .sort((a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome));
  return { winner: found?.value.route, params: found?.params ?? {}, verdicts };
}
