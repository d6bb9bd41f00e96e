import { centipedes, player } from '../centipede';
import { game, Status } from '../game';
import { level, PARS_ALLOWED, Phase } from './level';
import { opposite, plans, Tile } from './plan';
import { rivals } from './rivals';
import { enterLevel, STARTING_LENGTH } from './set-up';

const WINS_NEEDED = 3;
/** Drawn rounds count too, so that every match ends. */
const MAX_ROUNDS = 7;
const NOBODY = -1;

class Duel {
  wins: StaticArray<i32> = new StaticArray<i32>(2);
  /** The side that took the round that ended last. */
  winner: i32 = NOBODY;

  begin(): void {
    this.wins[0] = this.wins[1] = 0;
    this.winner = NOBODY;
    this.enter(1);
  }

  goOn(): void {
    this.enter(level.number + 1);
  }

  /** A crash loses the round. Without one, the higher count takes it, at the quota or when the time is up. */
  judge(): void {
    const other = centipedes[1];
    const lead = player.count - other.count;
    if (player.crashed || other.crashed) this.endRound(Phase.Crashed, i32(other.crashed) - i32(player.crashed));
    else if (max(player.count, other.count) >= plans.quota) this.endRound(Phase.Cleared, lead);
    else if (level.clock === plans.par * PARS_ALLOWED) this.endRound(Phase.OutOfTime, lead);
  }

  /** An arena looks the same after half a turn, and the second side starts where that puts the first. */
  private enter(round: i32): void {
    enterLevel(round, (round - 1) % plans.count);
    centipedes[1].emerge(opposite(player.head), player.heading ^ 2, STARTING_LENGTH);
    rivals[1].wake(game.players === 1 ? Tile.Champion : Tile.Floor);
    level.centipedeCount = 2;
  }

  /** `lead` is above 0 if the first side took the round, and below if the second did. */
  private endRound(cause: Phase, lead: i32): void {
    level.phase = cause;
    this.winner = lead === 0 ? NOBODY : i32(lead < 0);
    if (this.winner !== NOBODY) this.wins[this.winner]++;
    game.score = this.wins[0];
    if (max(this.wins[0], this.wins[1]) < WINS_NEEDED && level.number < MAX_ROUNDS) return;
    game.status = this.wins[0] > this.wins[1] ? Status.Won : Status.Lost;
  }
}

export const duel = new Duel();
