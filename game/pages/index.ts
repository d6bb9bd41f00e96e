import { type Group, lazy, type Query, redirect, StatusError, type View } from 'myriapod';
import { today } from '../simulation/daily.js';
import { capitalized } from '../ui/element.js';
import { dailySeed, parseLevel, parseMode, parsePlayers, parseSeed, withoutPunctuation } from './address.js';
import { dailyName, dayToOpen } from './daily-date.js';
import { gamePage, problemPage } from './game-page.js';
import type { Links } from './links.js';
import { levelHeading, runHeading } from './shared-headings.js';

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
    { title: ({ params }) => titled(capitalized(withoutPunctuation(params.mode) || params.mode)) },
    ({ params, query }) => playPage(links, params.mode, query),
  );

  const daily = group.get('/daily[/{date}]', { title: titled('Daily run') }, ({ params: { date = '' } }) =>
    dailyPage(links, withoutPunctuation(date) || dayToOpen()),
  );

  // A code is the rest of the path, since a chat's backslash before "_" becomes a slash in a URL.
  const replay = group.get(
    '/replay/{code*}',
    { title: ({ query }) => titled(isRace(query) ? 'Race' : 'Replay') },
    ({ params: { code }, query }) => {
      if (code === '') throw new StatusError(404);
      if (!isRace(query)) return gamePage(links, runHeading('Replay', code), { replay: code });
      return gamePage(links, runHeading('Race', code), { ghost: code, keepAs: `race/${code}` });
    },
  );

  const level = group.get('/level/{code*}', { title: titled('A level') }, ({ params: { code } }) => {
    if (code === '') return redirect(links.editor);
    return gamePage(links, levelHeading(links, code), { level: code, keepAs: `level/${code}` });
  });

  const editor = group.get(
    '/editor',
    { title: titled('Level editor'), load: () => import('./editor-page.js') },
    ({ data, query }) => data.editorPage(links, query.level?.toString()),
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
    editor: editor.url(),
    play: (mode) => play.url({ mode }),
    day: (date) => daily.url({ date }),
    quest: (number) => play.url({ mode: 'quest' }, { query: { level: number } }),
    level: (code) => level.url({ code }),
    remix: (code) => editor.url({}, { query: { level: code } }),
    replay: (code) => (code.length > MAX_LINKED_CODE ? undefined : replay.url({ code })),
    race: (code) => links.replay(code) && replay.url({ code }, { query: { race: 1 } }),
  };

  // "/game/daily." and the like, from the end of a sentence.
  group.get('/{page}', ({ params: { page } }) => {
    const known = { '': links.title, daily: links.daily, scores: links.scores, editor: links.editor };
    const [, href] = Object.entries(known).find(([name]) => name === withoutPunctuation(page)) ?? [];
    if (!href) throw new StatusError(404);
    return redirect(href);
  });

  group.onError(400, (error) => problemPage(links, error.message));
}

const isRace = (query: Query) => Object.keys(query).some((key) => withoutPunctuation(key) === 'race');

function playPage(links: Links, name: string, query: Query): View {
  const [mode, seed] = [parseMode(name), parseSeed(query.seed)];
  const level = mode === 'quest' ? parseLevel(query.level) : undefined;
  const players = mode === 'duel' ? parsePlayers(query.players) : undefined;
  const keepAs = ['play', mode, seed ?? 'any', level ?? players].filter((part) => part !== undefined).join('/');
  const detail = seed === undefined ? undefined : `Seed ${seed}`;
  return gamePage(links, { heading: capitalized(mode), detail }, { mode, seed, level, players, keepAs });
}

function dailyPage(links: Links, day: string): View {
  const aside = day === today() ? undefined : { label: 'Today’s', href: links.day(today()) };
  const options = { mode: 'arcade', seed: dailySeed(day), keepAs: dailyName(day) } as const;
  return gamePage(links, { heading: 'Daily run', detail: day, aside }, options);
}
