import { cast } from '../actor';
import { bomb } from '../actors/bomb';
import { mushroom } from '../actors/mushroom';
import { poison } from '../actors/poison';
import { wall } from '../actors/scenery';
import { board, EMPTY, NOWHERE } from '../board';
import { type Centipede, centipedes, MAX_CENTIPEDES, ownerOf, player } from '../centipede';
import { game } from '../game';
import { random } from '../random';
import { level } from './level';
import { SQUARES, Tile } from './plan';
import { reach } from './reach';
import { FAR, terrain } from './terrain';

/** The length that a rival grows back to, a segment at a time. */
const FULL_LENGTH = 8;
const STEPS_PER_SEGMENT = 8;
/** A rival that has crashed comes back after this many steps, once the player's head is clear of its burrow. */
const STEPS_AWAY = 50;
const FAIR_DISTANCE = 4;
/** A hunter rests for this many steps at first and after each bite. */
const STEPS_OF_REST = 48;
/** A champion leaves its food for a body that is this near. */
const POUNCE_DISTANCE = 4;
/** In one step of so many, a rival forgets its goal, and a champion overlooks bombs. It can be outplayed. */
const DAWDLING_ODDS = 3;
const OVERLOOKING_ODDS = 6;

// What a rival would rather not step on, worst first. Each outweighs any distance. It would sooner crash alone than
// meet the player head on, which the player could not have seen coming.
const NEAR_THE_PLAYERS_HEAD = FAR * 32;
const DEADLY = FAR * 16;
const DEAD_END = FAR * 8;
const NEAR_A_HEAD = FAR * 4;
const COSTS_A_TAIL = FAR * 2;

/** The mind of a centipede that nobody steers. It never knows which way a player is about to turn. */
export class Rival {
  /** The tile that it was drawn as. */
  temperament: Tile = Tile.Floor;
  burrow: i32 = 0;
  /** Whether it is after the player's body. */
  hunting: bool = false;
  private goal: i32 = NOWHERE;
  /** How many mushrooms had grown when it last looked for one. */
  private lookedAt: i32 = -1;
  /** The level's clock at which it comes back, or a hunter's rest ends. */
  private wakesAt: i32 = 0;

  constructor(private body: Centipede) {}

  /** Takes charge of a centipede that has just come out of its burrow. */
  wake(temperament: Tile): void {
    this.temperament = temperament;
    this.burrow = this.body.head;
    this.hunting = false;
    this.goal = NOWHERE;
    this.lookedAt = -1;
    this.wakesAt = level.clock + STEPS_OF_REST;
  }

  emerge(temperament: Tile, burrow: i32): void {
    this.body.emerge(burrow, terrain.clearestWay(burrow), FULL_LENGTH);
    this.wake(temperament);
  }

  /** Picks the cheapest of the three ways. Of equals it goes straight on, and otherwise tosses a coin. */
  steer(): void {
    const ahead = this.body.direction(0);
    const whim = random(level.clock, ~this.body.place, DAWDLING_ODDS * OVERLOOKING_ODDS);
    const wanted = this.pickGoal();
    const goal = whim % DAWDLING_ODDS === 0 ? NOWHERE : wanted;
    const seesFreshBombs = this.temperament === Tile.Champion && whim >= DAWDLING_ODDS;
    const firstTurn = whim % 2 === 0 ? 1 : 3;
    let lowest = i32.MAX_VALUE;
    for (let choice = 0; choice < 3; choice++) {
      const direction = (ahead + (choice === 2 ? -firstTurn : choice * firstTurn)) & 3;
      const square = terrain.next(this.body.head, direction);
      const cost = this.dread(square, seesFreshBombs) + (goal === NOWHERE ? 0 : terrain.distance(square, goal));
      if (cost >= lowest) continue;
      lowest = cost;
      this.body.heading = direction;
      if (cost === 0 && goal === NOWHERE && !this.hunting) return;
    }
  }

  /** What follows a step of a quest: it falls apart into mushrooms, comes back, or heals. */
  tend(): void {
    const body = this.body;
    if (body.crashed && body.length > 0) {
      while (body.length > 0) cast.add(mushroom, body.dropTail());
      this.wakesAt = level.clock + STEPS_AWAY;
    } else if (body.length === 0) {
      const isClear = board.at(this.burrow) <= mushroom.kind && board.at(this.burrow) >= EMPTY;
      if (level.clock < this.wakesAt || !isClear || board.distance(this.burrow, player.head) <= FAIR_DISTANCE) return;
      if (board.at(this.burrow) === mushroom.kind) cast.remove(this.burrow);
      this.emerge(this.temperament, this.burrow);
    } else if (level.clock % STEPS_PER_SEGMENT === 0 && body.length + body.owed < FULL_LENGTH) body.owed++;
  }

  private pickGoal(): i32 {
    if (this.temperament === Tile.Marcher) return NOWHERE;
    if (this.body.bitOff > 0) this.wakesAt = level.clock + STEPS_OF_REST;
    const prey = player.square(player.length / 3);
    const isRested = level.clock >= this.wakesAt;
    if (this.temperament === Tile.Hunter) {
      this.hunting = isRested;
      return this.hunting ? prey : NOWHERE;
    }
    if (this.temperament === Tile.Champion) {
      this.hunting = isRested && board.distance(this.body.head, prey) <= POUNCE_DISTANCE;
      if (this.hunting) return prey;
    }
    return this.pickMushroom();
  }

  /** It keeps to one until that has gone. If it finds none, it looks again only when another has grown. */
  private pickMushroom(): i32 {
    const grown = mushroom.count + mushroom.removed;
    if (this.goal === NOWHERE ? grown !== this.lookedAt : board.at(this.goal) !== mushroom.kind) {
      this.goal = nearestMushroom(this.body.head);
      this.lookedAt = grown;
    }
    return this.goal;
  }

  private dread(square: i32, seesFreshBombs: bool): i32 {
    const content = board.at(square);
    if (content === wall.kind) return DEADLY;
    const heads = reach.at(square);
    if (heads & (1 << player.place)) return NEAR_THE_PLAYERS_HEAD;
    const isUnseen = content === bomb.kind && cast.ends[square] > 0 && !seesFreshBombs;
    if (content > EMPTY && content !== poison.kind && cast.at(square).harmful && !isUnseen) return DEADLY;
    if (!terrain.isPassable(square)) return DEAD_END;
    if (heads & ~(1 << this.body.place)) return NEAR_A_HEAD;
    if (content === poison.kind) return COSTS_A_TAIL;
    if (content >= EMPTY) return 0;
    if (!this.hunting || ownerOf(square) !== player) return COSTS_A_TAIL;
    // The tail will have moved on, and to go for it is only to follow.
    return square === player.square(player.length - 1) ? 0 : -FAR;
  }
}

function nearestMushroom(head: i32): i32 {
  let nearest = NOWHERE;
  let least = FAR;
  for (let square = 0, left = mushroom.count; left > 0 && square < SQUARES; square++) {
    if (board.at(square) !== mushroom.kind) continue;
    left--;
    if (!terrain.isPassable(square) || terrain.distance(head, square) >= least) continue;
    nearest = square;
    least = terrain.distance(head, square);
  }
  return nearest;
}

/** By the place of its centipede. Those of the players are idle. */
export const rivals = new StaticArray<Rival>(MAX_CENTIPEDES);
for (let place = 0; place < MAX_CENTIPEDES; place++) rivals[place] = new Rival(centipedes[place]);

/** Lets each rival on the board pick its heading. */
export function steerRivals(): void {
  if (level.centipedeCount === game.players) return;
  reach.survey();
  for (let place = game.players; place < level.centipedeCount; place++) {
    if (centipedes[place].length > 0) rivals[place].steer();
  }
}
