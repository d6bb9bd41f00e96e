import { QUEST } from '../levels/quest.js';
import { clashWithLevels, SPEED_NAMES, SPEEDS } from '../simulation/config.js';
import type { Run } from '../simulation/run.js';
import { ENDLESS_MODES, type Mode } from '../simulation/types.js';
import { readStreak } from '../storage/daily-runs.js';
import { isOpen, MAX_STARS, readStars } from '../storage/progress.js';
import { element, labelled } from '../ui/element.js';
import { iconButton, iconRow } from '../ui/icons.js';
import { choice, startHint } from '../ui/menus.js';
import { headPicture } from '../ui/picture.js';
import { skinOf } from '../view/character.js';
import type { Cabinet } from './cabinet.js';
import type { Race } from './race.js';
import { dailyOf } from './wording.js';

const OPPONENTS = ['a rival', 'two players'] as const;

/** What lies over the board before a run's first step: how to start, and what the page has left the player to pick. */
export function lobby(cabinet: Cabinet, run: Run, race: Race | undefined, onSpeed: () => void): HTMLElement[] {
  const picks = race
    ? []
    : [
        modePicker(cabinet, run),
        levelPicker(cabinet, run),
        opponentPicker(cabinet, run),
        speedPicker(cabinet, run, onSpeed),
      ];
  const hint = run.setup.players === 2 ? keysForTwo(run) : startHint(challengeOf(cabinet, run, race));
  return [hint, element('div', 'mg-choices', ...picks)];
}

function challengeOf({ options }: Cabinet, run: Run, race?: Race): string | undefined {
  if (race)
    return `Race the ${typeof options.level === 'string' ? 'author, who' : 'ghost, which'} scored ${race.score}`;
  const streak = dailyOf(run) ? readStreak() : 0;
  return streak > 0 ? `Your streak: ${streak} ${streak === 1 ? 'day' : 'days'}` : undefined;
}

function keysForTwo(run: Run): HTMLElement {
  const side = (place: number, keys: string) =>
    element(
      'span',
      'mg-seat',
      headPicture(skinOf(run, place)),
      element('span', 'mg-for-keys', keys),
      element('span', 'mg-for-touch', 'Swipe in your half'),
    );
  return element('p', 'mg-hint', side(0, 'WASD'), side(1, 'Arrows'), element('small', '', 'Steer to start'));
}

function modePicker({ options, play }: Cabinet, { setup }: Run): HTMLElement | false {
  if (options.mode || options.level !== undefined || options.players !== undefined) return false;
  const suitsLevels = !options.layout && !clashWithLevels(setup.config);
  const modes: readonly Mode[] = suitsLevels ? ['quest', 'duel', ...ENDLESS_MODES] : ENDLESS_MODES;
  return choice('Mode', modes, setup.mode, (mode) => play({ mode }));
}

/** Steps through the levels that are open. A new player has only one, and sees no picker. */
function levelPicker({ play }: Cabinet, { setup: { level } }: Run): HTMLElement | false {
  if (typeof level !== 'number') return false;
  const stars = readStars();
  const open = QUEST.map((_, index) => index + 1).filter((number) => isOpen(stars, number));
  const [previous, next] = [open.findLast((number) => number < level), open.find((number) => number > level)];
  if (!previous && !next) return false;

  function stepper(label: string, to: number | undefined): HTMLElement {
    const button = iconButton('arrow', label, () => play({ mode: 'quest', level: to }));
    button.disabled = to === undefined;
    return button;
  }

  const won = stars[level - 1]!;
  const current = element('span', '', `Level ${level}`, labelled(iconRow('star', won, MAX_STARS), `Stars: ${won}`));
  return element(
    'div',
    'mg-choice mg-stepper',
    stepper('Previous level', previous),
    current,
    stepper('Next level', next),
  );
}

function opponentPicker({ options, play }: Cabinet, { setup: { players } }: Run): HTMLElement | false {
  if (!players || options.players !== undefined) return false;
  return choice('Opponent', OPPONENTS, OPPONENTS[players - 1]!, (opponent) =>
    play({ mode: 'duel', players: opponent === 'a rival' ? 1 : 2 }),
  );
}

function speedPicker({ options, settings }: Cabinet, run: Run, onSpeed: () => void): HTMLElement | false {
  if (options.config?.speed !== undefined) return false;
  return choice('Speed', SPEED_NAMES, settings.speed.get(), (speed) => {
    settings.speed.set(speed);
    run.setup.config.speed = SPEEDS[speed];
    onSpeed();
  });
}
