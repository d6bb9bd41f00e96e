import { createRouter, memoryHistory, type Route } from 'myriapod';
import { explain } from 'myriapod/explain';
import type { Experiment } from './experiment.js';
import { type Findings, type Line, noFindings } from './findings.js';

/** Builds a router from the experiment's lines, and asks it about the URL. */
export function judge({ routes, url, method }: Experiment): Findings {
  const router = createRouter({ history: memoryHistory() });
  const lines = new Map<Route, Line>();
  const faults: Findings['faults'] = [];

  for (const [index, typed] of routes.split(/\r\n?|\n/).entries()) {
    const line = { number: index + 1, text: typed.trim() };
    if (!line.text) continue;
    const [, verb = 'GET', pattern] = /^(?:([a-z]+)\s+)?(.*)$/is.exec(line.text)!;
    try {
      router.route(verb.toUpperCase(), pattern!, () => {});
      lines.set(router.routes.at(-1)!, line);
    } catch (error) {
      faults.push({ ...line, message: (error as Error).message });
    }
  }

  try {
    const { params, verdicts } = explain(router, url.trim(), method);
    return {
      faults,
      params,
      verdicts: verdicts.map(({ route, ...verdict }) => ({ ...lines.get(route)!, ...verdict })),
    };
  } catch (error) {
    return { ...noFindings(`“${url}” cannot be matched. ${(error as Error).message}`), faults };
  }
}
