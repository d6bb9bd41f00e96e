// The module's exports. game/simulation/rules.ts has their types, and checks every value before it gets here.
import './actors/table';
import { cast } from './actor';
import { mushroom } from './actors/mushroom';
import { board } from './board';
import { centipedes, player } from './centipede';
import { game, Status } from './game';
import { level, Phase } from './levels/level';
import { plans } from './levels/plan';
import { terrain } from './levels/terrain';
import { judgeWin } from './step';
import { forgetTurns, turns } from './turns';

export * from './levels/exports';
export { planTiles } from './levels/plan';
export { log, playLog, stepAndLog as step } from './log';
export { pack, packed, unpack } from './move-coder';

export function reset(mode: i32, seed: u32, columns: i32, rows: i32, interval: i32, perSegment: i32): void {
  game.mode = mode;
  game.seed = seed;
  game.mushroomInterval = interval;
  game.mushroomsPerSegment = perSegment;
  game.tick = 0;
  game.score = 0;
  game.status = Status.Playing;
  game.players = 1;
  board.reset(columns, rows);
  cast.reset();
  player.clear();
  level.clock = 0;
  forgetTurns();
  plans.count = 0;
  level.number = 0;
  level.phase = Phase.Running;
  level.centipedeCount = 1;
}

export function addHead(square: i32, direction: i32): void {
  player.addHead(square, direction);
}

export function addActor(kind: i32, square: i32): void {
  cast.add(cast.kinds[kind - 1], square);
}

export function begin(mushrooms: i32): void {
  for (let draw = 0; draw < mushrooms && board.freeCount > 0; draw++) mushroom.appear(draw);
  judgeWin();
}

export function turn(direction: i32, place: i32): void {
  turns[place].add(direction);
}

export function tick(): i32 {
  return game.tick;
}

export function score(): i32 {
  return game.score;
}

export function status(): i32 {
  return game.status;
}

export function met(place: i32): i32 {
  return centipedes[place].met;
}

export function hasCrashed(place: i32): bool {
  return centipedes[place].crashed;
}

export function length(place: i32): i32 {
  return centipedes[place].length;
}

export function segmentSquare(index: i32, place: i32): i32 {
  return centipedes[place].square(index);
}

export function segmentDirection(index: i32, place: i32): i32 {
  return centipedes[place].direction(index);
}

export function neighbour(square: i32, direction: i32): i32 {
  return game.hasLevels ? terrain.next(square, direction) : board.neighbour(square, direction);
}

export function contentAt(square: i32): i32 {
  return board.at(square);
}

export function idAt(square: i32): i32 {
  return cast.ids[square];
}

export function endAt(square: i32): i32 {
  return cast.ends[square];
}

export function kindCount(): i32 {
  return cast.kindCount;
}

export function kindName(kind: i32): string {
  return cast.kinds[kind - 1].name;
}

export function kindIsHarmful(kind: i32): bool {
  return cast.kinds[kind - 1].harmful;
}

export function kindModes(kind: i32): i32 {
  return cast.kinds[kind - 1].modes;
}
