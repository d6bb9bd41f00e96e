// A level that is being made, and what each tool does to it. A change gives a new draft, which is what undo keeps.
import { type Level, MAX_RIVALS, PORTAL_SIGNS, RIVAL_SIGNS, type Sign, SQUARES } from '../levels/level.js';

export interface Draft {
  name: string;
  quota: number;
  /** A sign for each square, row by row. */
  board: string;
}

/** A tool is the sign that it paints. That of the first portal stands for all. */
export type Tool = Exclude<Sign, 'b' | 'c'>;

/** Par is so many steps for each mouthful of the quota, and so many more to get going. */
const PAR_PER_MOUTHFUL = 10;
const PAR_TO_START = 30;

const withSign = (board: string, square: number, sign: Sign) => board.slice(0, square) + sign + board.slice(square + 1);
const countOf = (board: string, signs: readonly Sign[]) =>
  [...board].filter((sign) => signs.includes(sign as Sign)).length;

/** A start and something to eat, so that even a new level can be tried. */
export function blankDraft(): Draft {
  const things: [number, Sign][] = [
    [179, '@'],
    [187, '*'],
    [93, '*'],
    [293, '*'],
  ];
  const board = things.reduce((drawn, [square, sign]) => withSign(drawn, square, sign), '.'.repeat(SQUARES));
  return { name: '', quota: 15, board };
}

export const toLevel = ({ name, quota, board }: Draft): Level => ({
  name: name.trim(),
  quota,
  par: PAR_TO_START + quota * PAR_PER_MOUTHFUL,
  board,
});

export function toolAt({ board }: Draft, square: number): Tool {
  const sign = board[square] as Sign;
  return PORTAL_SIGNS.includes(sign) ? 'a' : (sign as Tool);
}

/** Whether dragging the tool paints a line. Rivals and portals are put down one at a time. */
export const isContinuous = (tool: Tool) => tool !== 'a' && !RIVAL_SIGNS.includes(tool);

/** The draft with one square painted, or the same draft if nothing changes. It throws a RangeError at a limit. */
export function paint(draft: Draft, square: number, tool: Tool): Draft {
  // The start can be moved, but not painted over.
  if (toolAt(draft, square) === tool || draft.board[square] === '@') return draft;
  const others = withSign(draft.board, square, '.');
  if (tool === '@') return { ...draft, board: withSign(others.replace('@', '.'), square, '@') };
  if (RIVAL_SIGNS.includes(tool) && countOf(others, RIVAL_SIGNS) >= MAX_RIVALS) {
    throw new RangeError(`A level has at most ${MAX_RIVALS} rivals. Erase one first.`);
  }
  return { ...draft, board: withSign(others, square, tool === 'a' ? nextPortal(others) : tool) };
}

/** The twin of a lone portal, or else the first of a new pair. */
function nextPortal(board: string): Sign {
  const withEnds = (ends: number) => PORTAL_SIGNS.find((sign) => countOf(board, [sign]) === ends);
  const sign = withEnds(1) ?? withEnds(0);
  if (!sign) throw new RangeError(`A level has at most ${PORTAL_SIGNS.length} pairs of portals. Erase one first.`);
  return sign;
}
