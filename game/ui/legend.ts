import { signsOf, type Temperament, TILES } from '../levels/level.js';
import { levelOf } from '../simulation/course.js';
import type { Run } from '../simulation/run.js';
import { MODES } from '../simulation/types.js';
import { ACTOR_LOOKS } from '../view/art/actors.js';
import { RIVAL_SKINS } from '../view/art/rivals.js';
import { element } from './element.js';
import { actorPicture, headPicture } from './picture.js';

const RIVAL_HINTS: Record<Temperament, string> = {
  marcher: 'Bite it',
  grazer: 'Steals food',
  hunter: 'Bites back',
  champion: 'Does it all',
};

const MAX_LEVEL_ENTRIES = 5;

const entry = (image: Element, name: string, hint: string) =>
  element('li', '', image, element('span', 'mg-unseen', `${name}: `), hint);

/** What there is to meet in a run's mode, or in its level. */
export function legend(run: Run): HTMLElement {
  return element('ul', 'mg-legend', ...(levelOf(run) ? levelEntries(run) : modeEntries(run)));
}

function modeEntries({ kinds, setup: { mode } }: Run): (HTMLElement | false)[] {
  const present = kinds.filter(({ modes }) => modes & (1 << MODES.indexOf(mode)));
  const rule =
    mode === 'strict' ? 'The walls and your own body end the game' : 'Cross yourself and your tail turns to bombs';
  return [
    ...present.map(({ name }) => entry(actorPicture(name), name, ACTOR_LOOKS[name]!.hint)),
    mode !== 'arcade' && element('li', '', rule),
  ];
}

function levelEntries(run: Run): HTMLElement[] {
  if (run.setup.mode === 'duel') return [element('li', '', 'Eat and bite to fill your bar first')];
  const drawn = new Set<string>(signsOf(levelOf(run)!).map((sign) => TILES[sign]));
  const rivals = (Object.keys(RIVAL_HINTS) as Temperament[]).filter((name) => drawn.has(name));
  if (rivals.length > 0) drawn.add('bomb');
  drawn.delete('wall');
  // The later a kind is in the table, the less familiar it is.
  const actors = run.kinds.filter(({ name }) => drawn.has(name)).reverse();
  return [
    ...rivals.map((name) => entry(headPicture(RIVAL_SKINS[name]), name, RIVAL_HINTS[name])),
    ...actors.map(({ name }) => entry(actorPicture(name), name, name === 'bomb' ? 'Deadly' : ACTOR_LOOKS[name]!.hint)),
  ].slice(0, MAX_LEVEL_ENTRIES);
}
