import { arrange } from './arrange.js';
import { damaged, decodeReplay, encodeReplay, MAX_STEPS } from './replay-code.js';
import { type Kind, loadRules, PLAYING, type Rules, readKinds } from './rules.js';
import { boardOf, resolveSetup, type Setup } from './setup.js';
import type { SimulationOptions } from './types.js';

/** A game in progress, with the log of its moves. */
export interface Run {
  setup: Setup;
  columns: number;
  rows: number;
  /** For reading the board and queueing turns. Steps go through `step`, which logs them. */
  rules: Rules;
  kinds: Kind[];
  step(): void;
  /** Goes to a tick that has been played before, by playing the log. */
  seek(tick: number): void;
  /** The run up to its current tick. */
  code(): string;
}

export async function startRun(options: SimulationOptions): Promise<Run> {
  const rules = await loadRules();
  const kindNames = readKinds(rules).map(({ name }) => name);
  return createRun(rules, resolveSetup(options, kindNames));
}

/** Plays a replay code to its end. */
export async function restoreRun(code: string): Promise<Run> {
  const { setup, moves } = decodeReplay(code);
  const rules = await loadRules();
  try {
    const run = createRun(rules, setup, moves);
    run.seek(moves.length);
    return run;
  } catch (cause) {
    throw damaged((cause as Error).message);
  }
}

/** A new game with the set-up of another. */
export const repeatRun = async ({ setup }: Run): Promise<Run> => createRun(await loadRules(), setup);

function createRun(rules: Rules, setup: Setup, played?: Uint8Array): Run {
  // The whole log is reserved now so that no step allocates. Memory that is never written costs nothing.
  const moves = new Uint8Array(MAX_STEPS);
  if (played) moves.set(played);
  arrange(rules, setup);

  return {
    setup,
    ...boardOf(setup.config),
    rules,
    kinds: readKinds(rules),
    step() {
      if (rules.status() === PLAYING) moves[rules.tick()] = rules.step();
    },
    seek(target) {
      if (target < rules.tick()) arrange(rules, setup);
      for (let tick = rules.tick(); tick < target; tick++) {
        rules.turn(moves[tick]!);
        if (rules.status() !== PLAYING || rules.step() !== moves[tick]) {
          throw new Error(`The rules do not allow step ${tick + 1}.`);
        }
      }
    },
    code() {
      if (rules.tick() > MAX_STEPS) {
        throw new RangeError(`This run has ${rules.tick()} steps, and a replay holds at most ${MAX_STEPS}.`);
      }
      return encodeReplay({ setup, moves: moves.subarray(0, rules.tick()) });
    },
  };
}
