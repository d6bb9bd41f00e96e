import { CREAM, INK } from '../view/art/pen.js';

const LONGEST_SIDE = 1080;
const MARGIN = 20;
const CAPTION_HEIGHT = 84;

/**
 * A picture of the board under a caption. Call it in the task that drew the board, after which WebGL forgets it. It
 * does not wait, since a browser opens its share sheet only straight after a tap.
 */
export function photograph(board: HTMLCanvasElement, title: string, figure: string): File {
  const scale = LONGEST_SIDE / Math.max(board.width, board.height);
  const [width, height] = [Math.round(board.width * scale), Math.round(board.height * scale)];
  const canvas = document.createElement('canvas');
  canvas.width = width + 2 * MARGIN;
  canvas.height = height + CAPTION_HEIGHT + MARGIN;
  const context = canvas.getContext('2d')!;
  context.fillStyle = INK;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(board, MARGIN, CAPTION_HEIGHT, width, height);

  context.textBaseline = 'middle';
  context.font = '700 32px ui-rounded, system-ui, sans-serif';
  context.fillStyle = CREAM;
  context.fillText(title, MARGIN, CAPTION_HEIGHT / 2, width * 0.68);
  context.font = '800 52px ui-rounded, system-ui, sans-serif';
  context.fillStyle = '#ffd23e';
  context.textAlign = 'right';
  context.fillText(figure, MARGIN + width, CAPTION_HEIGHT / 2, width * 0.3);

  const bytes = atob(canvas.toDataURL('image/png').split(',')[1]!);
  return new File([Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))], 'myriapod.png', { type: 'image/png' });
}
