// Plays each mode at each speed over many seeds, as a player with imperfect timing, and prints how long runs last.
// Usage: npm run build:wasm && npx tsx scripts/tune-game.ts [seeds]
import { createAutopilot } from '../game/simulation/autopilot.js';
import { SPEEDS, stepsPerSecond } from '../game/simulation/config.js';
import { PLAYING } from '../game/simulation/rules.js';
import { startRun } from '../game/simulation/run.js';
import { MODES, type Mode } from '../game/simulation/types.js';

const SEEDS = Number(process.argv[2] ?? 100);
/** A press is late by an exponentially distributed time with this mean, and misses its step past half a step. */
const MEAN_LATENESS_SECONDS = 0.018;
const GIVE_UP_SECONDS = 30 * 60;

async function play(mode: Mode, speed: number, seed: number) {
  const run = await startRun({ mode, seed, config: { speed } });
  const pilot = createAutopilot(run);
  let luck = seed * 7919;
  let seconds = 0;
  while (run.rules.status() === PLAYING && seconds < GIVE_UP_SECONDS) {
    const stepSeconds = 1 / stepsPerSecond(run.setup.config, run.rules.score());
    luck = (luck * 48_271) % 2_147_483_647;
    if (luck / 2_147_483_647 > Math.exp(-stepSeconds / 2 / MEAN_LATENESS_SECONDS)) run.rules.turn(pilot());
    run.rules.step();
    seconds += stepSeconds;
  }
  return { steps: run.rules.tick(), score: run.rules.score(), minutes: seconds / 60 };
}

const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)]!;

console.log('| Mode | Speed | Steps: quartiles | Median score | Median minutes | Risk in minute 1, 2, 3, 4 |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const mode of MODES) {
  for (const [name, speed] of Object.entries(SPEEDS)) {
    const runs: Awaited<ReturnType<typeof play>>[] = [];
    for (let seed = 1; seed <= SEEDS; seed++) runs.push(await play(mode, speed, seed));
    const [steps, scores, minutes] = (['steps', 'score', 'minutes'] as const).map((key) => runs.map((run) => run[key]));
    const aliveAt = (minute: number) => minutes!.filter((length) => length >= minute).length;
    const risks = [0, 1, 2, 3].map((at) =>
      aliveAt(at) ? `${Math.round(100 - (100 * aliveAt(at + 1)) / aliveAt(at))}%` : '–',
    );
    const quartiles = [0.25, 0.5, 0.75].map((share) => quantile(steps!, share)).join(', ');
    const cells = [mode, name, quartiles, quantile(scores!, 0.5), quantile(minutes!, 0.5).toFixed(1), risks.join(', ')];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
