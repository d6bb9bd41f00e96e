// All centipedes move at once. Each stage is done for all before the next begins, so their order gives none an edge.
import { cast } from '../actor';
import { shedBombs } from '../actors/bomb';
import { mushroom } from '../actors/mushroom';
import { wall } from '../actors/scenery';
import { board, EMPTY, NOWHERE } from '../board';
import { type Centipede, centipedes, MAX_CENTIPEDES, ownerOf } from '../centipede';
import { Met } from '../game';
import { level } from './level';
import { terrain } from './terrain';

/** A meal adds a segment until the centipede covers one in so many of the level's fertile squares. */
const SQUARES_PER_SEGMENT = 6;

/** By centipede: the square that its head is going to, or NOWHERE if it stays. */
const targets = new StaticArray<i32>(MAX_CENTIPEDES);
/** By centipede: how many of its segments are in front of the foremost bite. */
const spared = new StaticArray<i32>(MAX_CENTIPEDES);

export function moveAll(): void {
  const count = level.centipedeCount;
  for (let place = 0; place < count; place++) aim(centipedes[place]);
  stopCrashes();
  for (let place = 0; place < count; place++) pullTail(centipedes[place]);
  for (let place = 0; place < count; place++) if (targets[place] !== NOWHERE) strike(centipedes[place]);
  for (let place = 0; place < count; place++) sever(centipedes[place]);
  for (let place = 0; place < count; place++) if (targets[place] !== NOWHERE) land(centipedes[place]);
  for (let place = 0; place < count; place++) digest(centipedes[place]);
}

function aim(centipede: Centipede): void {
  centipede.met = Met.Nothing;
  centipede.lost = centipede.bitOff = 0;
  targets[centipede.place] = centipede.length > 0 ? terrain.next(centipede.head, centipede.heading) : NOWHERE;
}

/** A head stops short of a wall, of a square that another head wants too, and of a head that has stopped. */
function stopCrashes(): void {
  let hasStopped = true;
  while (hasStopped) {
    hasStopped = false;
    for (let place = 0; place < level.centipedeCount; place++) {
      const centipede = centipedes[place];
      if (targets[place] === NOWHERE || centipede.crashed) continue;
      centipede.met = obstacleFor(place);
      centipede.crashed = centipede.met !== Met.Nothing;
      if (centipede.crashed) hasStopped = true;
    }
  }
}

function obstacleFor(place: i32): i32 {
  const target = targets[place];
  if (board.at(target) === wall.kind) return wall.kind;
  for (let other = 0; other < level.centipedeCount; other++) {
    if (other === place || targets[other] === NOWHERE) continue;
    if (targets[other] === target) return Met.AnotherHead;
    if (centipedes[other].crashed && centipedes[other].head === target) return Met.AnotherHead;
  }
  return Met.Nothing;
}

function pullTail(centipede: Centipede): void {
  if (centipede.crashed) targets[centipede.place] = NOWHERE;
  else if (centipede.owed > 0) centipede.owed--;
  else if (centipede.length > 0) centipede.dropTail();
  spared[centipede.place] = centipede.length;
}

/** Finds what a head lands on. */
function strike(centipede: Centipede): void {
  const target = targets[centipede.place];
  centipede.met = board.at(target);
  if (centipede.met >= EMPTY) return;
  const victim = ownerOf(target);
  const index = victim.indexAt(target);
  spared[victim.place] = min(spared[victim.place], index);
  centipede.met = victim === centipede ? Met.Itself : Met.AnotherBody;
  if (victim !== centipede) centipede.bitOff = victim.length - index;
}

/** The bitten segment becomes a bomb with the rest, and the head that lands there destroys it. */
function sever(centipede: Centipede): void {
  if (spared[centipede.place] === centipede.length) return;
  shedBombs(centipede, spared[centipede.place]);
  centipede.owed = 0;
}

function land(centipede: Centipede): void {
  const target = targets[centipede.place];
  if (board.at(target) !== EMPTY) cast.remove(target);
  centipede.addHead(target, centipede.heading);
}

/** A mushroom and a segment bitten off another each count one. Every two segments lost take one away. */
function digest(centipede: Centipede): void {
  if (centipede.met === mushroom.kind) {
    centipede.count++;
    if ((centipede.length + centipede.owed) * SQUARES_PER_SEGMENT < terrain.fertileCount) centipede.owed++;
  } else if (centipede.met > Met.Nothing) cast.kinds[centipede.met - 1].meet(centipede);
  centipede.count = max(0, centipede.count + centipede.bitOff - (centipede.lost >> 1));
}
