import { levelOf } from '../simulation/course.js';
import { OUT_OF_TIME } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { skinOf } from '../view/character.js';
import { element, labelled, setText } from './element.js';
import { icon, iconRow } from './icons.js';
import { headPicture } from './picture.js';

/** As in game/rules/levels/quest.ts and duel.ts. */
const LIVES = 3;
const WINS_NEEDED = 3;

/** A bar that fills towards the quota. */
function createMeter(label: string) {
  const text = element('b', '');
  const box = element('p', 'mg-meter', element('span', 'mg-unseen', `${label} `), text);
  return {
    box,
    show(count: number, quota: number): void {
      setText(text, `${Math.min(count, quota)} / ${quota}`);
      box.style.setProperty('--mg-filled', String(Math.min(1, count / quota)));
    },
  };
}

/** Calls `show` only when the value differs from the last, so that a plain step writes nothing. */
function onChange(read: () => number, show: (value: number) => void): () => void {
  let shown: number | undefined;
  return () => {
    if (read() === shown) return;
    shown = read();
    show(shown);
  };
}

/** Fills the strip over the board with how a level stands, and gives a function that brings it up to date. */
export function showLevelBar(strip: HTMLElement, run: Run): () => void {
  const { rules } = run;
  const { parts, updates } = run.setup.mode === 'duel' ? duelParts(run) : questParts(run);
  const time = element('div', 'mg-time', icon('star'));
  const showTime = onChange(
    () =>
      rules.phase() === OUT_OF_TIME
        ? 100
        : Math.ceil((100 * (rules.clock() % rules.timeAllowed())) / rules.timeAllowed()),
    (percent) => {
      time.style.setProperty('--mg-filled', String(1 - percent / 100));
      time.dataset.pace = percent > 80 ? 'late' : rules.clock() > levelOf(run)!.par ? 'past-par' : 'in-par';
    },
  );
  strip.replaceChildren(...parts, time);
  updates.push(showTime);
  return () => {
    for (const update of updates) update();
  };
}

/** One number that changes when a side's count does, or the level and so its quota. */
const standingOf = ({ rules }: Run, place: number) => rules.levelNumber() * 1000 + rules.count(place);

function questParts(run: Run) {
  const { rules, setup } = run;
  const name = element('p', 'mg-level-name');
  const combo = element('p', 'mg-combo');
  const lives = element('p', 'mg-lives');
  const meter = createMeter('Eaten');
  const updates = [
    onChange(rules.levelNumber, (number) => {
      const badge =
        typeof setup.level === 'number' && element('b', '', element('span', 'mg-unseen', 'Level '), `${number}`);
      name.replaceChildren(element('span', '', badge, element('bdi', '', levelOf(run)!.name)));
    }),
    onChange(
      () => standingOf(run, 0),
      () => meter.show(rules.count(0), levelOf(run)!.quota),
    ),
    onChange(rules.combo, (factor) => combo.replaceChildren(factor > 1 ? element('span', '', `×${factor}`) : '')),
    onChange(rules.lives, (left) => lives.replaceChildren(labelled(iconRow('heart', left, LIVES), `Lives: ${left}`))),
  ];
  return { parts: [name, meter.box, combo, lives], updates };
}

function duelParts(run: Run) {
  const { rules } = run;
  const sides = [0, 1].map((place) => {
    const name = sideName(run, place);
    const meter = createMeter(`${name} has eaten`);
    const wins = element('p', 'mg-wins');
    const updates = [
      onChange(
        () => standingOf(run, place),
        () => meter.show(rules.count(place), levelOf(run)!.quota),
      ),
      onChange(
        () => rules.wins(place),
        (count) => wins.replaceChildren(labelled(iconRow('star', count, WINS_NEEDED), `${name}, rounds won: ${count}`)),
      ),
    ];
    return { box: element('div', 'mg-side', headPicture(skinOf(run, place)), meter.box, wins), updates };
  });
  return { parts: sides.map(({ box }) => box), updates: sides.flatMap(({ updates }) => updates) };
}

export function sideName({ setup }: Run, place: number): string {
  if (setup.players === 2) return `Player ${place + 1}`;
  return place === 0 ? 'The player' : 'The champion';
}
