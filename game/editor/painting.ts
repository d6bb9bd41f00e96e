// Painting on the easel with a mouse, a finger or the keyboard.
import { TILES } from '../levels/level.js';
import { type Draft, isContinuous, type Tool, toolAt } from './draft.js';
import type { Cell, Easel } from './easel.js';

const SECONDARY_BUTTON = 2;
const MOVES: Record<string, Cell> = {
  ArrowUp: { across: 0, down: -1 },
  ArrowRight: { across: 1, down: 0 },
  ArrowDown: { across: 0, down: 1 },
  ArrowLeft: { across: -1, down: 0 },
};

export interface Painter {
  draft(): Draft;
  tool(): Tool;
  stepTool(by: number): void;
  /** The squares of one `stroke` are undone together. */
  paint(square: number, tool: Tool, stroke?: object): void;
  announce(words: string): void;
}

/** The cells from one to another, the first left out. A quick hand moves several between two events. */
function lineBetween(from: Cell, to: Cell): Cell[] {
  const length = Math.max(Math.abs(to.across - from.across), Math.abs(to.down - from.down));
  const at = (start: number, end: number, step: number) => Math.round(start + ((end - start) * step) / length);
  return Array.from({ length }, (_, index) => ({
    across: at(from.across, to.across, index + 1),
    down: at(from.down, to.down, index + 1),
  }));
}

export function listenToPainting(easel: Easel, painter: Painter): void {
  const { surface } = easel;
  let cursor = painter.draft().board.indexOf('@');
  /** A tap on what the tool paints erases it, which is known only when the pointer lifts without having moved. */
  let stroke: { pointerId: number; tool: Tool; last: Cell; isTapOnSame: boolean } | undefined;
  let keyStroke: object | undefined;

  function moveCursor(cell: Cell): void {
    cursor = easel.squareOf(cell);
    easel.showCursor(cursor);
  }

  const holds = (tool: Tool) => toolAt(painter.draft(), cursor) === tool;

  surface.onpointerdown = (event) => {
    if (stroke) return;
    const tool = event.button === SECONDARY_BUTTON ? '.' : painter.tool();
    const last = easel.cellAt(event);
    moveCursor(last);
    stroke = { pointerId: event.pointerId, tool, last, isTapOnSame: holds(tool) };
    painter.paint(cursor, tool, stroke);
    surface.setPointerCapture(event.pointerId);
  };

  surface.onpointermove = (event) => {
    const cell = easel.cellAt(event);
    if (!stroke) moveCursor(cell);
    if (event.pointerId !== stroke?.pointerId || !isContinuous(stroke.tool)) return;
    // The start is carried to the pointer, and leaves what it passes over.
    for (const passed of stroke.tool === '@' ? [cell] : lineBetween(stroke.last, cell)) {
      moveCursor(passed);
      stroke.isTapOnSame = false;
      if (stroke.tool !== '@' || holds('.')) painter.paint(cursor, stroke.tool, stroke);
    }
    stroke.last = cell;
  };

  surface.onpointerup = surface.onpointercancel = ({ type, pointerId }) => {
    if (pointerId !== stroke?.pointerId) return;
    if (type === 'pointerup' && stroke.isTapOnSame) painter.paint(cursor, '.', stroke);
    stroke = undefined;
  };

  surface.oncontextmenu = (event) => event.preventDefault();

  function moveByKey({ across, down }: Cell, paints: boolean): void {
    const [from, size] = [easel.cellOf(cursor), easel.size()];
    keyStroke = paints && isContinuous(painter.tool()) ? (keyStroke ?? {}) : undefined;
    if (keyStroke) painter.paint(cursor, painter.tool(), keyStroke);
    moveCursor({
      across: (from.across + across + size.across) % size.across,
      down: (from.down + down + size.down) % size.down,
    });
    if (keyStroke) painter.paint(cursor, painter.tool(), keyStroke);
  }

  surface.onkeydown = (event) => {
    const { key, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === 'PageDown' || key === 'PageUp') {
      event.preventDefault();
      painter.stepTool(key === 'PageDown' ? 1 : -1);
      return;
    }
    if (MOVES[key]) moveByKey(MOVES[key], shiftKey);
    else if (key === ' ' || key === 'Enter') painter.paint(cursor, holds(painter.tool()) ? '.' : painter.tool());
    else if (key === 'Delete' || key === 'Backspace') painter.paint(cursor, '.');
    else return;
    event.preventDefault();
    const { across, down } = easel.cellOf(cursor);
    painter.announce(`Column ${across + 1}, row ${down + 1}: ${TILES[toolAt(painter.draft(), cursor)]}`);
  };

  cursor = Math.max(0, cursor);
  easel.showCursor(cursor);
}
