import { bomb } from '../actors/bomb';
import { mushroom } from '../actors/mushroom';
import { centipedes, player } from '../centipede';
import { game, Status } from '../game';
import { level, PARS_ALLOWED, Phase } from './level';
import { plans } from './plan';
import { rivals } from './rivals';
import { enterLevel, setUpBoard } from './set-up';

const LIVES = 3;
const POINTS_PER_MOUTHFUL = 10;
const POINTS_PER_RIVAL_BOMBED = 200;
/** The bonus for pace: so much for each step that is left of twice the par. */
const POINTS_PER_STEP_SAVED = 3;
/** A meal within this many steps of the one before raises the combo. */
const COMBO_STEPS = 12;
const MAX_COMBO = 5;

class Quest {
  lives: i32 = 0;
  /** What a mouthful's points are multiplied by, or 0 when the last meal is too long ago. */
  combo: i32 = 0;
  /** Of the level that was cleared last. */
  stars: i32 = 0;
  bonus: i32 = 0;
  private comboEndsAt: i32 = 0;
  private isUnscathed: bool = true;

  begin(number: i32): void {
    this.lives = LIVES;
    this.stars = this.bonus = 0;
    this.enter(number);
  }

  /** The step after a level or a life has ended. */
  goOn(): void {
    if (level.phase === Phase.Cleared) this.enter(level.number + 1);
    else setUpBoard();
  }

  judge(): void {
    this.scoreMeal();
    for (let place = 1; place < level.centipedeCount; place++) {
      if (centipedes[place].met === bomb.kind) game.score += POINTS_PER_RIVAL_BOMBED;
      rivals[place].tend();
    }
    if (player.crashed) this.loseLife(Phase.Crashed);
    else if (player.count >= plans.quota) this.clear();
    else if (level.clock % (plans.par * PARS_ALLOWED) === 0) this.loseLife(Phase.OutOfTime);
  }

  private enter(number: i32): void {
    this.combo = 0;
    this.isUnscathed = true;
    enterLevel(number, number - 1);
  }

  private scoreMeal(): void {
    if (player.lost > 0 || level.clock > this.comboEndsAt) this.combo = 0;
    const mouthfuls = player.met === mushroom.kind ? 1 : player.bitOff;
    if (mouthfuls === 0) return;
    this.combo = min(this.combo + 1, MAX_COMBO);
    this.comboEndsAt = level.clock + COMBO_STEPS;
    game.score += mouthfuls * this.combo * POINTS_PER_MOUTHFUL;
  }

  private loseLife(cause: Phase): void {
    level.phase = cause;
    this.combo = 0;
    this.isUnscathed = false;
    if (--this.lives === 0) game.status = Status.Lost;
  }

  /** One star for the quota, one for losing no life, and one for par. All three give a life back. */
  private clear(): void {
    level.phase = Phase.Cleared;
    this.stars = 1 + i32(this.isUnscathed) + i32(level.clock <= plans.par);
    this.bonus = max(0, 2 * plans.par - level.clock) * POINTS_PER_STEP_SAVED;
    game.score += this.bonus;
    if (this.stars === 3) this.lives = min(this.lives + 1, LIVES);
    if (level.number === plans.count) game.status = Status.Won;
  }
}

export const quest = new Quest();
