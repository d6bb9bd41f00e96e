// Bots that stand in for people when the game is tuned. They are models, not measurements of anyone.
import { createAutopilot } from '../game/simulation/autopilot.js';
import { paceOf } from '../game/simulation/course.js';
import { CLEARED, PLAYING, RUNNING } from '../game/simulation/rules.js';
import { type Run, startRun } from '../game/simulation/run.js';

/** A press is late by an exponentially distributed time with this mean, and misses its step past half a step. */
const MEAN_LATENESS_SECONDS = 0.018;
/** The half-attentive bot minds food for so many steps, and then ignores it for as many. */
const ATTENTION_SPAN = 20;

/** Plays a run as the autopilot with imperfect timing, until it ends or `isDone`. Gives the seconds that it took. */
export function playImperfectly(run: Run, isDone: (seconds: number) => boolean): number {
  const pilot = createAutopilot(run);
  let luck = run.setup.seed * 7919;
  let seconds = 0;
  while (run.rules.status() === PLAYING && !isDone(seconds)) {
    const stepSeconds = 1 / paceOf(run);
    luck = (luck * 48_271) % 2_147_483_647;
    if (luck / 2_147_483_647 > Math.exp(-stepSeconds / 2 / MEAN_LATENESS_SECONDS)) run.rules.turn(pilot());
    run.rules.step();
    seconds += stepSeconds;
  }
  return seconds;
}

/** Plays as the autopilot half of the time. The other half it goes straight on, unless something is in the way. */
export function playHalfAttentively(run: Run, steps: number): void {
  const { rules, kinds } = run;
  const pilot = createAutopilot(run);
  for (let step = 0; step < steps && rules.status() === PLAYING; step++) {
    const ahead = rules.contentAt(rules.neighbour(rules.segmentSquare(0), rules.segmentDirection(0)));
    const isBlocked = ahead < 0 || kinds[ahead - 1]?.harmful;
    if (isBlocked || Math.floor(step / ATTENTION_SPAN) % 2 === 0) rules.turn(pilot());
    rules.step();
  }
}

/** The share of seeds on which the imperfect player loses a life on a level, and the steps of each of its clears. */
export async function riskOfLevel(level: number, seeds: number): Promise<{ risk: number; clears: number[] }> {
  const run = await startRun({ mode: 'quest', level });
  const { rules } = run;
  const clears: number[] = [];
  let losses = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    run.restart(seed);
    playImperfectly(run, () => rules.phase() !== RUNNING);
    if (rules.phase() === CLEARED) clears.push(rules.clock());
    else losses++;
  }
  return { risk: losses / seeds, clears };
}
