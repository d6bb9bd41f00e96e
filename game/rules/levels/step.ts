// A step of the modes that have levels: quest and duel.
import { cast } from '../actor';
import { centipedes } from '../centipede';
import { game, Mode } from '../game';
import { turns } from '../turns';
import { duel } from './duel';
import { food } from './food';
import { level, Phase } from './level';
import { moveAll } from './move';
import { quest } from './quest';
import { steerRivals } from './rivals';

export function stepInLevel(): void {
  if (level.phase === Phase.Running) play();
  else if (game.mode === Mode.Quest) quest.goOn();
  else duel.goOn();
}

function play(): void {
  level.clock++;
  for (let place = 0; place < game.players; place++) centipedes[place].heading = turns[place].take();
  steerRivals();
  moveAll();
  if (game.mode === Mode.Quest) quest.judge();
  else duel.judge();
  if (level.phase !== Phase.Running) return;
  cast.act();
  food.tend();
}
