/**
 * What game/rules/index.ts exports. Squares are numbered row by row, and kinds from 1. A `place` picks a centipede: 0, the
 * default, is the player's. Truth comes as 0 or 1.
 */
export interface Rules extends LevelRules {
  memory: { buffer: ArrayBuffer };
  reset(mode: number, seed: number, columns: number, rows: number, interval: number, perSegment: number): void;
  addHead(square: number, direction: number): void;
  addActor(kind: number, square: number): void;
  begin(mushrooms: number): void;
  turn(direction: number, place?: number): void;
  step(): void;
  playLog(tick: number): number;
  pack(steps: number): number;
  unpack(bytes: number, steps: number): void;
  /** The addresses of the log of moves, and of its packed form. */
  log: { value: number };
  packed: { value: number };
  tick(): number;
  score(): number;
  status(): number;
  met(place?: number): number;
  hasCrashed(place?: number): number;
  length(place?: number): number;
  segmentSquare(index: number, place?: number): number;
  segmentDirection(index: number, place?: number): number;
  neighbour(square: number, direction: number): number;
  contentAt(square: number): number;
  idAt(square: number): number;
  endAt(square: number): number;
  kindCount(): number;
  kindName(kind: number): number;
  kindIsHarmful(kind: number): number;
  kindModes(kind: number): number;
}

/** What game/rules/levels/exports.ts adds. */
interface LevelRules {
  /** The address of the levels' tiles. */
  planTiles: { value: number };
  addPlan(quota: number, par: number): void;
  beginLevels(first: number, players: number): void;
  levelNumber(): number;
  clock(): number;
  timeAllowed(): number;
  phase(): number;
  centipedeCount(): number;
  count(place: number): number;
  bitOff(place: number): number;
  temperament(place: number): number;
  isHunting(place: number): number;
  isPassable(square: number): number;
  distance(from: number, to: number): number;
  lives(): number;
  combo(): number;
  stars(): number;
  bonus(): number;
  wins(side: number): number;
  /** 0 or 1, or -1 for a draw. */
  roundWinner(): number;
}

export interface Kind {
  name: string;
  harmful: boolean;
  /** One bit for each mode in which it appears by itself. */
  modes: number;
}

export const PLAYING = 0;
export const WON = 2;
export const NOWHERE = -1;
export const SEGMENT = -1;
export const MET_EDGE = -1;
export const MET_ITSELF = -2;
export const MET_ANOTHER_HEAD = -4;
/** The distance between squares with no way from one to the other. */
export const FAR = 999;
/** The phases of a level. After all but the first, the next step sets the board up. */
export const RUNNING = 0;
export const CRASHED = 1;
export const OUT_OF_TIME = 2;
export const CLEARED = 3;

let compiled: Promise<WebAssembly.Module> | undefined;
let shared: Rules | undefined;

/** A new instance of the rules, with a board of its own. */
export async function loadRules(): Promise<Rules> {
  try {
    compiled ??= readBinary().then((binary) => WebAssembly.compile(binary));
    return (await WebAssembly.instantiate(await compiled)).exports as unknown as Rules;
  } catch (cause) {
    compiled = undefined;
    throw new Error(`The game's rules (WebAssembly) failed to load: ${(cause as Error).message}`, { cause });
  }
}

/**
 * One instance for all work that ends before the next `await`. An instance holds megabytes outside the heap, so making
 * one for each replay would force a full garbage collection every few calls.
 */
export async function sharedRules(): Promise<Rules> {
  shared ??= await loadRules();
  return shared;
}

/** An app's build makes this URL a file, the package's build inlines it, and Node leaves it as it is. */
async function readBinary(): Promise<BufferSource> {
  const url = new URL('../rules/build/rules.wasm', import.meta.url);
  // A strict content security policy would refuse to fetch a data URL.
  if (url.protocol === 'data:') return Uint8Array.from(atob(url.href.split(',')[1]!), (byte) => byte.charCodeAt(0));
  if (url.protocol === 'file:') return process.getBuiltinModule('node:fs').readFileSync(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  return response.arrayBuffer();
}

/** The table of actors. Kind 1 is at index 0. */
export function readKinds(rules: Rules): Kind[] {
  const { buffer } = rules.memory;
  return Array.from({ length: rules.kindCount() }, (_, index) => {
    // AssemblyScript keeps a string as UTF-16, with its size in bytes just before it.
    const address = rules.kindName(index + 1);
    const size = new DataView(buffer).getUint32(address - 4, true);
    const name = String.fromCharCode(...new Uint16Array(buffer, address, size / 2));
    return { name, harmful: rules.kindIsHarmful(index + 1) === 1, modes: rules.kindModes(index + 1) };
  });
}
