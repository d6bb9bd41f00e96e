import { cast } from './actor';
import { bomb, shedBombs } from './actors/bomb';
import { board, NOWHERE, SEGMENT } from './board';
import { centipede } from './centipede';
import { game, Met, Mode, Status } from './game';
import { turns } from './turns';

/** Plays one step, and gives the direction that the head took. */
export function step(): i32 {
  const direction = turns.take();
  const target = board.neighbour(centipede.head, direction);
  game.tick++;
  game.met = whatIsAt(target);

  if (game.mode === Mode.Strict && game.met < Met.Nothing) game.status = Status.Lost;
  else move(target, direction);

  judgeWin();
  if (game.status === Status.Playing) cast.act();
  return direction;
}

export function judgeWin(): void {
  if (game.status === Status.Playing && centipede.length + bomb.count === board.size) game.status = Status.Won;
}

function whatIsAt(target: i32): i32 {
  if (target === NOWHERE) return Met.Edge;
  if (board.at(target) !== SEGMENT) return board.at(target);
  // The tail moves on in the same step.
  return target === centipede.square(centipede.length - 1) ? Met.Nothing : Met.Itself;
}

function move(target: i32, direction: i32): void {
  centipede.dropTail();
  if (game.met === Met.Itself) {
    shedBombs(centipede.indexAt(target) + 1);
    centipede.dropTail();
  }
  const actor = game.met > Met.Nothing ? cast.at(target) : null;
  if (actor) cast.remove(target);
  centipede.addHead(target, direction);
  if (actor) actor.meet();
}
