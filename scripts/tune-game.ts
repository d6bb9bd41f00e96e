// Plays each mode and level over many seeds, as a player with imperfect timing, and prints how hard they are.
// Usage: npm run build:wasm && npx tsx scripts/tune-game.ts [seeds]
import { QUEST } from '../game/levels/quest.js';
import { createAutopilot } from '../game/simulation/autopilot.js';
import { SPEEDS } from '../game/simulation/config.js';
import { startRun } from '../game/simulation/run.js';
import { ENDLESS_MODES, type Mode } from '../game/simulation/types.js';
import { playHalfAttentively, playImperfectly, riskOfLevel } from './model-players.js';

const SEEDS = Number(process.argv[2] ?? 100);
const GIVE_UP_SECONDS = 30 * 60;
const COMPARED_STEPS = 1000;

const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)]!;
const percent = (share: number) => `${Math.round(100 * share)}%`;
const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);

function printHead(...titles: string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}

async function tuneEndless(mode: Mode, speedName: string, speed: number): Promise<void> {
  const run = await startRun({ mode, config: { speed } });
  const [steps, scores, minutes]: [number[], number[], number[]] = [[], [], []];
  for (let seed = 1; seed <= SEEDS; seed++) {
    run.restart(seed);
    minutes.push(playImperfectly(run, (seconds) => seconds >= GIVE_UP_SECONDS) / 60);
    steps.push(run.rules.tick());
    scores.push(run.rules.score());
  }
  const aliveAt = (minute: number) => minutes.filter((length) => length >= minute).length;
  const risks = [0, 1, 2, 3].map((at) => (aliveAt(at) ? percent(1 - aliveAt(at + 1) / aliveAt(at)) : '–'));
  const quartiles = [0.25, 0.5, 0.75].map((share) => quantile(steps, share)).join(', ');
  printRow(mode, speedName, quartiles, quantile(scores, 0.5), quantile(minutes, 0.5).toFixed(1), risks.join(', '));
}

async function compareAttention(mode: Mode): Promise<void> {
  const run = await startRun({ mode });
  const totals = { attentive: 0, half: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    run.restart(seed);
    playHalfAttentively(run, COMPARED_STEPS);
    totals.half += run.rules.score();
    const steps = run.rules.tick();
    run.restart(seed);
    const pilot = createAutopilot(run);
    for (let step = 0; step < steps; step++) {
      run.rules.turn(pilot());
      run.rules.step();
    }
    totals.attentive += run.rules.score();
  }
  const { attentive, half } = totals;
  printRow(mode, Math.round(attentive / SEEDS), Math.round(half / SEEDS), (attentive / half).toFixed(2));
}

printHead('Level', 'Par', 'Median steps of a clear', 'Risk');
for (const [index, { name, par }] of QUEST.entries()) {
  const { risk, clears } = await riskOfLevel(index + 1, SEEDS * 5);
  printRow(`${index + 1}. ${name}`, par, quantile(clears, 0.5), percent(risk));
}

printHead('Mode', 'Attentive', 'Half-attentive', 'Ratio');
for (const mode of ['quest', 'classic'] as const) await compareAttention(mode);

printHead('Mode', 'Speed', 'Steps: quartiles', 'Median score', 'Median minutes', 'Risk in minute 1, 2, 3, 4');
for (const mode of ENDLESS_MODES) {
  for (const [name, speed] of Object.entries(SPEEDS)) await tuneEndless(mode, name, speed);
}
