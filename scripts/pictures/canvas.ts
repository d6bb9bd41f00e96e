import sharp, { type Sharp } from 'sharp';
import { clamp, GAMMA, lightOf, mix, type Vector } from './maths.js';

/** Light, in floating point. Places are in heights: `y` runs from 0 at the top to 1, and `x` from 0 to `ratio`. */
export interface Canvas {
  width: number;
  height: number;
  ratio: number;
  read(x: number, y: number): Vector;
  /** Recolours every pixel, from the top down. */
  shade(colour: (x: number, y: number, under: Vector) => Vector): void;
  /** Keeps that part of a pixel's light, and adds that much of a colour. */
  blend(column: number, row: number, keep: number, colour: Vector, amount: number): void;
  glow(x: number, y: number, radius: number, colour: Vector, strength: number): void;
  /** Lays SVG shapes on top. Their units are thousandths of the height. `ink` can replace their colours. */
  draw(shapes: string, options?: { blur?: number; ink?: (x: number, y: number, own: Vector) => Vector }): Promise<void>;
  toImage(): Sharp;
}

/** The light at which the roll-off starts. */
const SHOULDER = 0.7;
const toLight = Float32Array.from({ length: 256 }, (_, byte) => lightOf(byte));

/** Bright light rolls off towards white, as on film, where clipping would leave a hard edge. */
function toByte(light: number): number {
  const rolled = light < SHOULDER ? light : 1 - (1 - SHOULDER) * Math.exp((SHOULDER - light) / (1 - SHOULDER));
  return Math.round(clamp(rolled) ** (1 / GAMMA) * 255);
}

export function createCanvas(width: number, height: number): Canvas {
  const light = new Float32Array(width * height * 3);
  const pixel = (index: number): Vector => [light[index * 3]!, light[index * 3 + 1]!, light[index * 3 + 2]!];
  // Just under the width and the height, so that the far edges fall in the last pixel.
  const indexAt = (x: number, y: number): number =>
    Math.floor(clamp(y) * (height - 0.01)) * width + Math.floor(clamp((x * height) / width) * (width - 0.01));

  function blend(column: number, row: number, keep: number, colour: Vector, amount: number): void {
    if (column < 0 || column >= width || row < 0 || row >= height) return;
    const start = (row * width + column) * 3;
    for (let band = 0; band < 3; band++) light[start + band] = light[start + band]! * keep + colour[band]! * amount;
  }

  const shade: Canvas['shade'] = (colour) => {
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        blend(column, row, 0, colour((column + 0.5) / height, (row + 0.5) / height, pixel(row * width + column)), 1);
      }
    }
  };

  return {
    width,
    height,
    ratio: width / height,
    read: (x, y) => pixel(indexAt(x, y)),
    shade,
    blend,
    glow(x, y, radius, colour, strength) {
      // A glow that is smaller than a pixel is spread over one, and dimmed to match.
      const spread = Math.max(0.7, radius * height);
      const peak = strength * ((radius * height) / spread) ** 2;
      for (let row = Math.floor(y * height - spread * 3); row < y * height + spread * 3; row++) {
        for (let column = Math.floor(x * height - spread * 3); column < x * height + spread * 3; column++) {
          const squaredDistance = (column - x * height) ** 2 + (row - y * height) ** 2;
          blend(column, row, 1, colour, peak * Math.exp(-squaredDistance / spread ** 2));
        }
      }
    },
    async draw(shapes, { blur, ink } = {}) {
      const frame = `width="${width}" height="${height}" viewBox="0 0 ${(1000 * width) / height} 1000"`;
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${frame} stroke-linecap="round">${shapes}</svg>`;
      const layer = sharp(Buffer.from(svg), { unlimited: true });
      const bytes = await (blur ? layer.blur(Math.max(0.3, (blur * height) / 1000)) : layer).raw().toBuffer();
      shade((x, y, under) => {
        const start = indexAt(x, y) * 4;
        const cover = bytes[start + 3]! / 255;
        if (cover === 0) return under;
        const own: Vector = [toLight[bytes[start]!]!, toLight[bytes[start + 1]!]!, toLight[bytes[start + 2]!]!];
        return mix(under, ink?.(x, y, own) ?? own, cover);
      });
    },
    toImage: () => sharp(new Uint8Array(light.map(toByte)), { raw: { width, height, channels: 3 } }),
  };
}
