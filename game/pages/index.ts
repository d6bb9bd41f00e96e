import { type Group, lazy, type View } from 'myriapod';
import { capitalized } from '../ui/element.js';
import { dailySeed, parseMode, parseSeed, today } from './address.js';
import { gamePage, problemPage } from './game-page.js';
import type { Links } from './links.js';

/** The router refuses a URL of over 16,384 characters, origin included. */
const MAX_LINKED_CODE = 16_000;

const titled = (name: string) => `${name} · Myriapod`;

/**
 * Adds the game's pages to a group.
 *
 * @example
 * router.group('/game', lazyRoutes(async () => (await import('./game/pages/index.js')).gameRoutes));
 */
export function gameRoutes(group: Group<'/game'>): void {
  const linked = (page: (links: Links) => View) => () => page(links);

  const title = group.get(
    '/',
    { title: titled('The game') },
    lazy(async () => linked((await import('./title-page.js')).titlePage)),
  );

  const play = group.get(
    '/play/{mode}',
    { title: ({ params }) => titled(capitalized(params.mode)) },
    ({ params, query }) => {
      const [mode, seed] = [parseMode(params.mode), parseSeed(query.seed)];
      const detail = seed === undefined ? undefined : `Seed ${seed}`;
      return gamePage(links, capitalized(mode), detail, { mode, seed, keepAs: `play/${mode}/${seed ?? 'any'}` });
    },
  );

  const daily = group.get('/daily[/{date}]', { title: titled('Daily run') }, ({ params: { date = today() } }) =>
    gamePage(links, 'Daily run', date, { mode: 'arcade', seed: dailySeed(date), keepAs: `daily/${date}` }),
  );

  const replay = group.get(
    '/replay/{code}',
    { title: ({ query }) => titled(query.race === undefined ? 'Replay' : 'Race') },
    ({ params: { code }, query }) =>
      query.race === undefined
        ? gamePage(links, 'Replay', undefined, { replay: code })
        : gamePage(links, 'Race', undefined, { ghost: code, keepAs: `race/${code}` }),
  );

  const scores = group.get(
    '/scores',
    { title: titled('Best runs') },
    lazy(async () => linked((await import('./scores-page.js')).scoresPage)),
  );

  const links: Links = {
    title: title.url(),
    daily: daily.url(),
    scores: scores.url(),
    play: (mode) => play.url({ mode }),
    replay: (code) => (code.length > MAX_LINKED_CODE ? undefined : replay.url({ code })),
    race: (code) => links.replay(code) && replay.url({ code }, { query: { race: 1 } }),
  };

  group.onError(400, (error) => problemPage(links, error.message));
}
