import { createSimulation } from 'myriapod/simulation';

const MARKS = { mushroom: '*', bomb: 'X', poison: '!', spider: '#', charm: '+' };
const HEADS = { up: '^', right: '>', down: 'v', left: '<' };
const BODY = '123456789abcdefghijk';
const keyOf = (table, mark) => Object.keys(table).find((key) => table[key] === mark);
const linesOf = (text) => text.trim().split(/\s*\n\s*/);

/** A board as it is compared with `game.draw()`. */
export const board = (text) => linesOf(text).join('\n');

/**
 * Starts a game from a drawing. An arrow is the head and 1, 2, 3… are the segments behind it.
 * `*` is a mushroom, `X` a bomb, `!` poison, `#` a spider and `+` a charm. No mushrooms appear unless asked for.
 */
export async function start(text, { mode = 'classic', seed = 1, ...config } = {}) {
  const rows = linesOf(text).map((line) => line.split(' '));
  const layout = { direction: 'right', segments: [], actors: [] };
  for (const [y, row] of rows.entries()) {
    for (const [x, mark] of row.entries()) {
      if (keyOf(MARKS, mark)) layout.actors.push({ kind: keyOf(MARKS, mark), x, y });
      else if (mark !== '.') layout.segments[BODY.indexOf(mark) + 1] = { x, y };
      layout.direction = keyOf(HEADS, mark) ?? layout.direction;
    }
  }
  const size = { width: rows[0].length * 32, height: rows.length * 32 };
  const game = await createSimulation({ mode, seed, layout, config: { ...size, mushroomInterval: 0, ...config } });

  return {
    ...game,
    /** Queues the turns, then plays the steps. */
    play(steps, ...turns) {
      for (const turn of turns) game.turn(turn);
      for (let count = 0; count < steps; count++) game.step();
      return game.snapshot();
    },
    draw() {
      const { segments, actors } = game.snapshot();
      const marks = rows.map((row) => row.map(() => '.'));
      for (const { kind, x, y } of actors) marks[y][x] = MARKS[kind];
      for (const [index, { x, y, direction }] of segments.entries()) marks[y][x] = BODY[index - 1] ?? HEADS[direction];
      return marks.map((row) => row.join(' ')).join('\n');
    },
  };
}
