import { createSimulation } from 'myriapod/simulation';
import { levelCode } from '../../../game/editor/level-code.js';
import { COLUMNS, ROWS } from '../../../game/levels/level.js';

const MARKS = { wall: '#', mushroom: '*', bomb: 'X', poison: '!', spider: 'S', charm: '+', portal: 'a' };
const HEADS = { up: '^', right: '>', down: 'v', left: '<' };
const rowsOf = (text) =>
  text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(' '));

/** A level whose top left corner is drawn with the signs of game/levels/level.ts. The rest is `filler`. */
export function drawLevel(text, { filler = '.', ...figures } = {}) {
  const rows = rowsOf(text);
  const board = Array.from(
    { length: COLUMNS * ROWS },
    (_, square) => rows[Math.floor(square / COLUMNS)]?.[square % COLUMNS] ?? filler,
  );
  return { name: '', quota: 99, par: 500, board: board.join(''), ...figures };
}

/**
 * Starts a quest on a drawn level. `draw()` shows the same corner: the player is an arrow and `o`s, and a rival is the
 * first letter of its temperament, with a capital for its head.
 */
export async function startLevel(text, { seed = 1, ...figures } = {}) {
  const game = await createSimulation({ seed, level: levelCode(drawLevel(text, figures)) });
  return {
    ...game,
    /** Plays a step for each of `u`, `r`, `d` and `l`, which turn, and `.`, which does not. */
    play(moves) {
      for (const move of moves) {
        if (move !== '.') game.turn(Object.keys(HEADS).find((direction) => direction[0] === move));
        game.step();
      }
      return game.snapshot();
    },
    draw() {
      const { segments, actors, rivals } = game.snapshot();
      const marks = rowsOf(text).map((row) => row.map(() => '.'));
      const put = ({ x, y }, mark) => marks[y]?.[x] && marks[y].splice(x, 1, mark);
      for (const actor of actors) put(actor, MARKS[actor.kind]);
      for (const [index, segment] of segments.entries()) put(segment, index > 0 ? 'o' : HEADS[segment.direction]);
      for (const { segments, temperament } of rivals) {
        for (const [index, segment] of segments.entries())
          put(segment, index > 0 ? temperament[0] : temperament[0].toUpperCase());
      }
      return marks.map((row) => row.join(' ')).join('\n');
    },
  };
}
