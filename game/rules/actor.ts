import { board, EMPTY, MAX_SQUARES, NOWHERE } from './board';
import { type Centipede, player } from './centipede';
import { game } from './game';

/** Nothing harmful appears within this many steps of the head. */
const FAIR_DISTANCE = 4;
const MAX_KINDS = 32;

/** A kind of actor. A subclass gives it an effect, and the table gives it a number. */
export abstract class Actor {
  kind: i32 = 0;
  /** One bit for each mode in which it appears by itself. */
  modes: i32 = 0;
  count: i32 = 0;
  /** How many have left the board so far. */
  removed: i32 = 0;

  constructor(
    public name: string,
    public harmful: bool,
    /** How many steps it stays; 0 is for ever. */
    public lifetime: i32,
  ) {}

  /** The effect of a head landing on it. It has already left the board. */
  abstract meet(centipede: Centipede): void;

  /** Called once a step, in its modes, to let a new one appear. */
  spawn(): void {}

  /** Called once a step for each one on the board, if it has a lifetime. */
  act(_square: i32): void {}

  /** Puts one on a random free square. Several in one step need different values of `draw`. */
  appear(draw: i32 = 0): void {
    const square = board.randomFreeSquare((this.kind << 16) + draw);
    if (square === NOWHERE || (this.harmful && board.distance(square, player.head) <= FAIR_DISTANCE)) return;
    cast.add(this, square);
  }
}

/** The actors on the board. */
class Cast {
  kinds: StaticArray<Actor> = new StaticArray<Actor>(MAX_KINDS);
  kindCount: i32 = 0;
  /** By square. An actor keeps its id when it moves, and a later one has a higher id. */
  ids: StaticArray<i32> = new StaticArray<i32>(MAX_SQUARES);
  /** By square: the tick at which the actor goes, or 0. */
  ends: StaticArray<i32> = new StaticArray<i32>(MAX_SQUARES);
  private lastId: i32 = 0;
  /** The squares of the actors with a lifetime: the only ones that a step has to visit. */
  private mortals: StaticArray<i32> = new StaticArray<i32>(MAX_SQUARES);
  private placeInMortals: StaticArray<i32> = new StaticArray<i32>(MAX_SQUARES);
  private mortalCount: i32 = 0;

  enlist(actor: Actor, modes: i32): void {
    this.kinds[this.kindCount++] = actor;
    actor.kind = this.kindCount;
    actor.modes = modes;
  }

  reset(): void {
    this.lastId = 0;
    this.mortalCount = 0;
    for (let index = 0; index < this.kindCount; index++) this.kinds[index].count = 0;
  }

  at(square: i32): Actor {
    return this.kinds[board.at(square) - 1];
  }

  add(actor: Actor, square: i32): void {
    this.addFor(actor.lifetime, actor, square);
  }

  /** Adds one with a lifetime other than its kind's. */
  addFor(lifetime: i32, actor: Actor, square: i32): void {
    board.occupy(square, actor.kind);
    actor.count++;
    this.ids[square] = ++this.lastId;
    this.ends[square] = lifetime > 0 ? game.tick + lifetime : 0;
    if (lifetime > 0) this.listMortal(this.mortalCount++, square);
  }

  remove(square: i32): void {
    this.at(square).count--;
    this.at(square).removed++;
    if (this.ends[square] > 0) this.listMortal(this.placeInMortals[square], this.mortals[--this.mortalCount]);
    board.vacate(square);
  }

  /** Moves an actor that has a lifetime. One that is in its way is removed, and must have none. */
  move(from: i32, to: i32): void {
    if (board.at(to) !== EMPTY) this.remove(to);
    board.occupy(to, board.at(from));
    board.vacate(from);
    this.ids[to] = this.ids[from];
    this.ends[to] = this.ends[from];
    this.listMortal(this.placeInMortals[from], to);
  }

  act(): void {
    for (let place = this.mortalCount - 1; place >= 0; place--) {
      const square = this.mortals[place];
      if (game.tick >= this.ends[square]) this.remove(square);
      else this.at(square).act(square);
    }
    if (game.hasLevels) return;
    for (let index = 0; index < this.kindCount; index++) {
      if (this.kinds[index].modes & (1 << game.mode)) this.kinds[index].spawn();
    }
  }

  private listMortal(place: i32, square: i32): void {
    this.mortals[place] = square;
    this.placeInMortals[square] = place;
  }
}

export const cast = new Cast();
