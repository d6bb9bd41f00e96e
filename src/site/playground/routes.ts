import type { Group } from 'myriapod';
import { titled } from '../page.js';
import { type Experiment, readExperiment, toQuery } from './experiment.js';
import { judgeSafely } from './judge-safely.js';
import { playgroundPage } from './playground-page.js';

/** The page has no state of its own: each keystroke is a navigation, and the last one wins. */
export function playgroundRoutes(playground: Group<'/playground'>): void {
  const urlOf = (experiment: Experiment): string => route.url({}, { query: toQuery(experiment) });

  const route = playground.get(
    '/',
    { title: titled('Playground'), load: ({ query, signal }) => judgeSafely(readExperiment(query), signal) },
    ({ query, data }) => playgroundPage(readExperiment(query), data, urlOf),
  );
}
