import { ImageSource, Rectangle, Texture } from 'pixi.js';
import { ACTOR_LOOKS } from './art/actors.js';
import { paintCanvas } from './art/canvas.js';
import { GHOSTLY, LIVING } from './art/centipede.js';
import { BLAST, MULTIPLIERS, PLUS_ONE, RING, SPECKS } from './art/effects.js';
import { drawGround } from './art/ground.js';
import { ART_TILE, type Art } from './art/pen.js';
import { RIVAL_SKINS, SECOND_PLAYER } from './art/rivals.js';
import { BURROW } from './art/scenery.js';

const SHEET_WIDTH = 512;
const GAP = 4;
/** Sprites turn and stretch, so they are painted finer than the screen. */
const OVERSAMPLING = 1.5;
const MAX_SHEET_SCALE = 4;

export type Atlas = ReturnType<typeof createAtlas>;

/** Paints all the art for a screen with `scale` pixels to an art unit. Textures measure in art units. */
export function createAtlas(columns: number, rows: number, scale: number) {
  const frames = pack([
    BLAST,
    RING,
    PLUS_ONE,
    BURROW,
    ...MULTIPLIERS,
    ...Object.values(SPECKS),
    ...Object.values(ACTOR_LOOKS).flatMap((look) => look.frames),
    ...[LIVING, GHOSTLY, SECOND_PLAYER, ...Object.values(RIVAL_SKINS)].flatMap((skin) => Object.values(skin).flat(2)),
  ]);
  const height = Math.max(...Array.from(frames.values(), (frame) => frame.bottom + GAP));
  const resolution = Math.min(scale * OVERSAMPLING, MAX_SHEET_SCALE);
  const resource = paintCanvas(SHEET_WIDTH, height, resolution, (pen, context) => {
    for (const [art, { x, y }] of frames) {
      context.save();
      context.translate(x + art.width / 2, y + art.height / 2);
      art.draw(pen);
      context.restore();
    }
  });
  // Not a CanvasSource: at some fractional resolutions that resizes its canvas, which wipes it.
  const sheet = new ImageSource({ resource, resolution });
  const groundCanvas = paintCanvas(columns * ART_TILE, rows * ART_TILE, scale, (pen) => drawGround(pen, columns, rows));
  const ground = new Texture({
    source: new ImageSource({ resource: groundCanvas, resolution: scale, scaleMode: 'nearest' }),
  });
  const textures = new Map(Array.from(frames, ([art, frame]) => [art, new Texture({ source: sheet, frame })]));

  return {
    ground,
    textures,
    destroy() {
      for (const texture of textures.values()) texture.destroy();
      sheet.destroy();
      ground.destroy(true);
    },
  };
}

/** Lays the drawings out on shelves, tallest first. */
function pack(drawings: Art[]): Map<Art, Rectangle> {
  const frames = new Map<Art, Rectangle>();
  let [x, y, bottom] = [GAP, GAP, 0];
  for (const art of [...new Set(drawings)].sort((a, b) => b.height - a.height)) {
    if (x + art.width + GAP > SHEET_WIDTH) [x, y] = [GAP, bottom + GAP];
    frames.set(art, new Rectangle(x, y, art.width, art.height));
    x += art.width + GAP;
    bottom = Math.max(bottom, y + art.height);
  }
  return frames;
}
