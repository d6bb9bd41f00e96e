import { COLUMNS, ROWS, type Sign } from '../levels/level.js';
import { element } from '../ui/element.js';
import { drawPlaced } from '../ui/picture.js';
import { paintCanvas } from '../view/art/canvas.js';
import { drawGround } from '../view/art/ground.js';
import { ART_TILE, createPen } from '../view/art/pen.js';
import { drawingsOf } from './sign-pictures.js';

/** A square as the screen has it, which on an upright screen is a quarter turn from the board. */
export interface Cell {
  across: number;
  down: number;
}

export type Easel = ReturnType<typeof createEasel>;

/** The board that is painted on. It is turned as the game's is, and drawn with the same art, but needs no Pixi. */
export function createEasel(signal: AbortSignal) {
  const canvas = element('canvas', '');
  const cursor = element('div', 'editor-cursor');
  const surface = element('div', { className: 'editor-surface', tabIndex: 0 }, canvas, cursor);
  let board = '';
  let ground: HTMLCanvasElement | undefined;

  const isTurned = () => canvas.clientHeight > canvas.clientWidth;
  const size = (): Cell => (isTurned() ? { across: ROWS, down: COLUMNS } : { across: COLUMNS, down: ROWS });
  const squareOf = ({ across, down }: Cell) =>
    isTurned() ? (ROWS - 1 - across) * COLUMNS + down : down * COLUMNS + across;

  function cellOf(square: number): Cell {
    const [x, y] = [square % COLUMNS, Math.floor(square / COLUMNS)];
    return isTurned() ? { across: ROWS - 1 - y, down: x } : { across: x, down: y };
  }

  function draw(): void {
    if (!ground) return;
    const context = canvas.getContext('2d')!;
    const scale = ground.width / (size().across * ART_TILE);
    context.resetTransform();
    context.drawImage(ground, 0, 0);
    context.scale(scale, scale);
    const drawings = [...board].flatMap((sign, square) => {
      const { across, down } = cellOf(square);
      return drawingsOf(sign as Sign, (across + 0.5) * ART_TILE, (down + 0.5) * ART_TILE);
    });
    drawPlaced(createPen(context), context, drawings);
  }

  function fit(): void {
    if (canvas.clientWidth === 0) return;
    const { across, down } = size();
    const scale = (canvas.clientWidth * devicePixelRatio) / (across * ART_TILE);
    ground = paintCanvas(across * ART_TILE, down * ART_TILE, scale, (pen) => drawGround(pen, across, down));
    canvas.width = ground.width;
    canvas.height = ground.height;
    draw();
  }

  const observer = new ResizeObserver(fit);
  observer.observe(canvas);
  signal.addEventListener('abort', () => observer.disconnect());
  surface.setAttribute('role', 'application');
  surface.setAttribute('aria-label', 'The level’s board');

  return {
    node: element('div', 'editor-easel', surface),
    surface,
    size,
    squareOf,
    cellOf,

    /** The cell under a pointer, or the nearest. */
    cellAt({ clientX, clientY }: PointerEvent): Cell {
      const { left, top, width, height } = canvas.getBoundingClientRect();
      const within = (share: number, count: number) => Math.min(count - 1, Math.max(0, Math.floor(share * count)));
      return {
        across: within((clientX - left) / width, size().across),
        down: within((clientY - top) / height, size().down),
      };
    },

    show(next: string): void {
      if (next === board) return;
      board = next;
      draw();
    },

    /** The style sheet finds the place, so that the cursor turns with the board. */
    showCursor(square: number): void {
      cursor.style.setProperty('--x', String(square % COLUMNS));
      cursor.style.setProperty('--y', String(Math.floor(square / COLUMNS)));
    },
  };
}
