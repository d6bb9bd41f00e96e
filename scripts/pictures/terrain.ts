import type { Canvas } from './canvas.js';
import { fraction, lerp, ramp, unit, type Vector } from './maths.js';

/** A visible point of the ground. `y` is up, and the camera looks along `z`. */
export interface Ground {
  x: number;
  y: number;
  z: number;
  normal: Vector;
  /** 0 in shadow, and 1 in full sun. */
  sunlight: number;
  /** Its distance from the picture's left edge. */
  across: number;
}

export interface Terrain {
  /** The height of the ground. Shadows ask for fewer layers of detail. */
  heightAt(x: number, z: number, layers: number): number;
  layers: number;
  eye: number;
  horizon: number;
  zoom: number;
  near: number;
  far: number;
  sun: Vector;
  colour(ground: Ground): Vector;
}

const SHADOW_LAYERS = 4;

function sunlightAt({ heightAt, sun, layers }: Terrain, x: number, z: number): number {
  const coarse = Math.min(layers, SHADOW_LAYERS);
  const y = heightAt(x, z, coarse);
  let clearance = 1;
  for (let reach = 0.012; reach < 5 && clearance > -0.03; reach *= 1.4) {
    const gap = y + sun[1] * reach - heightAt(x + sun[0] * reach, z + sun[2] * reach, coarse);
    clearance = Math.min(clearance, gap / reach);
  }
  return ramp(-0.03, 0.05, clearance);
}

/** Walks each column of pixels away from the camera, and paints whatever rises above all that was nearer. */
export function paintTerrain(canvas: Canvas, terrain: Terrain): void {
  const { heightAt, layers, eye, horizon, zoom, near, far } = terrain;
  const { width, height } = canvas;
  const focal = zoom * height;

  function colourAt(column: number, z: number, sunlight: number): Vector {
    const x = ((column - width / 2) / focal) * z;
    const y = heightAt(x, z, layers);
    const step = (0.6 * z) / focal;
    const normal = unit([y - heightAt(x + step, z, layers), step, y - heightAt(x, z + step, layers)]);
    return terrain.colour({ x, y, z, normal, sunlight, across: column / height });
  }

  for (let column = 0; column < width; column++) {
    const slant = (column - width / 2) / focal;
    let sky: Vector = [0, 0, 0];
    let skyline = height;
    let before = { z: near, row: height };
    for (let z = near; z < far && skyline > 0; ) {
      const top = horizon * height + ((eye - heightAt(slant * z, z, layers)) * focal) / z;
      if (top < skyline) {
        const sunlight = sunlightAt(terrain, slant * z, z);
        for (let row = Math.ceil(skyline) - 1; row + 1 > top; row--) {
          // A pixel that is covered in part gets that part of the colour, which smooths the edges.
          const [from, to] = [Math.max(row, top), Math.min(row + 1, skyline)];
          const depth = lerp(z, before.z, ((from + to) / 2 - top) / (before.row - top));
          if (to === row + 1) {
            sky = canvas.read((column + 0.5) / height, (row + 0.5) / height);
            canvas.blend(column, row, 0, sky, 0);
          }
          canvas.blend(column, row, 1, colourAt(column, depth, sunlight), to - from);
        }
        skyline = top;
      }
      before = { z, row: top };
      // Ground that is well hidden cannot come into view soon, so the steps there are longer.
      z *= 1 + Math.max(2.5 / height, ((top - skyline) / focal) * 0.2);
    }
    canvas.blend(column, Math.floor(skyline), 1, sky, fraction(skyline));
  }
}
