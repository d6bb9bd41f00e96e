// A step of the modes that have one centipede and no levels: classic, strict and arcade.
import { cast } from './actor';
import { bomb, shedBombs } from './actors/bomb';
import { board, NOWHERE, SEGMENT } from './board';
import { player } from './centipede';
import { game, Met, Mode, Status } from './game';
import { turns } from './turns';

export function stepAlone(): void {
  player.heading = turns[0].take();
  const target = board.neighbour(player.head, player.heading);
  player.met = whatIsAt(target);

  if (game.mode === Mode.Strict && player.met < Met.Nothing) player.crashed = true;
  else move(target);

  if (player.crashed) game.status = Status.Lost;
  judgeWin();
  if (game.status === Status.Playing) cast.act();
}

export function judgeWin(): void {
  if (game.status === Status.Playing && player.length + bomb.count === board.size) game.status = Status.Won;
}

function whatIsAt(target: i32): i32 {
  if (target === NOWHERE) return Met.Edge;
  if (board.at(target) !== SEGMENT) return board.at(target);
  // The tail moves on in the same step.
  return target === player.square(player.length - 1) ? Met.Nothing : Met.Itself;
}

function move(target: i32): void {
  player.dropTail();
  if (player.met === Met.Itself) {
    shedBombs(player, player.indexAt(target) + 1);
    player.dropTail();
  }
  const actor = player.met > Met.Nothing ? cast.at(target) : null;
  if (actor) cast.remove(target);
  player.addHead(target, player.heading);
  if (actor) actor.meet(player);
}
