import { cast } from '../actor';
import { charm } from '../actors/charm';
import { mushroom } from '../actors/mushroom';
import { poison } from '../actors/poison';
import { board, EMPTY } from '../board';
import { centipedes } from '../centipede';
import { game, Mode } from '../game';
import { random } from '../random';
import { level } from './level';
import { opposite, plans, SQUARES, Tile } from './plan';
import { terrain } from './terrain';

/** A level keeps as many mushrooms as were drawn on it, up to this many. */
const MAX_STOCK = 4;
/** Poison and charms grow again where they were drawn, at this interval, but not this near to a head. */
const REGROWTH_INTERVAL = 120;
const FAIR_DISTANCE = 4;

class Food {
  private stock: i32 = 0;
  /** The nth mushroom of a level has the same first choice of square for all who play the seed. */
  private grown: i32 = 0;
  /** How many mushrooms had been removed when the stock was last found whole. */
  private checkedAt: i32 = -1;

  /** Call it when the board has been set up. */
  reset(): void {
    this.stock = min(mushroom.count, MAX_STOCK);
    this.checkedAt = -1;
    if (level.clock === 0) this.grown = 0;
  }

  tend(): void {
    if (this.checkedAt !== mushroom.removed) this.restock();
    if (level.clock % REGROWTH_INTERVAL === 0) regrow();
  }

  private restock(): void {
    let missing = this.stock;
    for (let index = 0; index < terrain.fertileCount && missing > 0; index++) {
      if (board.at(terrain.fertile[index]) === mushroom.kind) missing--;
    }
    while (missing > 0) {
      const added = this.sprout();
      if (added === 0) return;
      missing -= added;
    }
    this.checkedAt = mushroom.removed;
  }

  /** Adds a mushroom, or in a duel one for each side, and says how many there was room for. */
  private sprout(): i32 {
    const first = random(this.grown, level.number, terrain.fertileCount);
    const paired = game.mode === Mode.Duel;
    for (let tried = 0; tried < terrain.fertileCount; tried++) {
      const square = terrain.fertile[(first + tried) % terrain.fertileCount];
      if (board.at(square) !== EMPTY) continue;
      if (paired && (opposite(square) === square || board.at(opposite(square)) !== EMPTY)) continue;
      this.grown++;
      cast.add(mushroom, square);
      if (paired) cast.add(mushroom, opposite(square));
      return paired ? 2 : 1;
    }
    return 0;
  }
}

function regrow(): void {
  for (let square = 0; square < SQUARES; square++) {
    const tile = plans.tile(square);
    if (tile !== Tile.Poison && tile !== Tile.Charm) continue;
    if (board.at(square) !== EMPTY || isNearAHead(square)) continue;
    if (tile === Tile.Poison) cast.addFor(0, poison, square);
    else cast.addFor(0, charm, square);
  }
}

function isNearAHead(square: i32): bool {
  for (let place = 0; place < level.centipedeCount; place++) {
    const centipede = centipedes[place];
    if (centipede.length > 0 && board.distance(square, centipede.head) <= FAIR_DISTANCE) return true;
  }
  return false;
}

export const food = new Food();
