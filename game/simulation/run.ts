import { arrange } from './arrange.js';
import { ImpossibleLevelError } from './check-level.js';
import { type CodeName, damaged, decodeReplay, encodeReplay, MAX_STEPS, type Replay } from './replay-code.js';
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
  /** Goes back to the start, with another seed. */
  restart(seed: number): void;
  /** The run up to its current tick. */
  code(): string;
}

export async function startRun(options: SimulationOptions): Promise<Run> {
  const rules = await loadRules();
  const kindNames = readKinds(rules).map(({ name }) => name);
  const shared = typeof options?.level === 'string' ? decodeReplay(options.level, 'level').setup : undefined;
  return createRun(rules, resolveSetup(options, kindNames, shared));
}

/** Plays a replay code to its end. */
export async function restoreRun(code: string, name: CodeName = 'replay'): Promise<Run> {
  const replay = decodeReplay(code, name);
  return playReplay(await loadRules(), replay, name);
}

/** Plays a replay code to its end, and gives what `read` makes of it. The run must not be used after that. */
export async function inspectRun<Result>(code: string, read: (run: Run) => Result): Promise<Result> {
  const replay = decodeReplay(code);
  return read(playReplay(await sharedRules(), replay, 'replay'));
}

function playReplay(rules: Rules, { setup, steps, moves }: Replay, name: CodeName): Run {
  try {
    const run = createRun(rules, setup);
    new Uint8Array(rules.memory.buffer).set(moves, rules.packed.value);
    rules.unpack(moves.length, steps);
    run.seek(steps);
    return run;
  } catch (cause) {
    throw cause instanceof ImpossibleLevelError ? cause : damaged(name, (cause as Error).message);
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
    restart(seed) {
      setup.seed = seed;
      arrange(rules, setup);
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
