import { arrange } from './arrange.js';
import { damaged, decodeReplay, encodeReplay, MAX_STEPS, type Replay } from './replay-code.js';
import { type Kind, loadRules, type Rules, readKinds, sharedRules } from './rules.js';
import { boardOf, resolveSetup, type Setup } from './setup.js';
import type { SimulationOptions } from './types.js';

/** A game in progress, with the log of its moves. */
export interface Run {
  setup: Setup;
  columns: number;
  rows: number;
  rules: Rules;
  kinds: Kind[];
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
  const replay = decodeReplay(code);
  return playReplay(await loadRules(), replay);
}

/** Plays a replay code to its end, and gives what `read` makes of it. The run must not be used after that. */
export async function inspectRun<Result>(code: string, read: (run: Run) => Result): Promise<Result> {
  const replay = decodeReplay(code);
  return read(playReplay(await sharedRules(), replay));
}

function playReplay(rules: Rules, { setup, steps, moves }: Replay): Run {
  try {
    const run = createRun(rules, setup);
    new Uint8Array(rules.memory.buffer).set(moves, rules.packed.value);
    rules.unpack(moves.length, steps);
    run.seek(steps);
    return run;
  } catch (cause) {
    throw damaged((cause as Error).message);
  }
}

/** A new game with the set-up of another. */
export const repeatRun = async ({ setup }: Run): Promise<Run> => createRun(await loadRules(), setup);

function createRun(rules: Rules, setup: Setup): Run {
  arrange(rules, setup);
  return {
    setup,
    ...boardOf(setup.config),
    rules,
    kinds: readKinds(rules),
    seek(tick) {
      if (tick < rules.tick()) arrange(rules, setup);
      const refused = rules.playLog(tick);
      if (refused) throw new Error(`The rules do not allow step ${refused}.`);
    },
    code() {
      const steps = rules.tick();
      if (steps > MAX_STEPS)
        throw new RangeError(`This run has ${steps} steps, and a replay holds at most ${MAX_STEPS}.`);
      const moves = new Uint8Array(rules.memory.buffer, rules.packed.value, rules.pack(steps));
      return encodeReplay({ setup, steps, moves });
    },
  };
}
