import { Container } from 'pixi.js';
import { ART_TILE } from './art/pen.js';
import { type Atlas, createAtlas } from './atlas.js';
import { createLayer } from './layer.js';
import { createRenderer } from './renderer.js';
import type { Brush, Stage } from './stage-types.js';

/** Past this many pixels a side, more detail costs frames and cannot be seen. */
const MAX_SIDE = 2560;

/** Draws a board on a canvas with Pixi, at the screen's own density, until the signal aborts. */
export async function createStage(
  canvas: HTMLCanvasElement,
  { columns, rows }: { columns: number; rows: number },
  signal: AbortSignal,
): Promise<Stage> {
  signal.throwIfAborted();
  const renderer = await createRenderer(canvas);
  // Not `destroy(true)`: that also empties pools which the page's other Pixi apps are using.
  if (signal.aborted) renderer.destroy();
  signal.throwIfAborted();

  const [ground, sprites] = [createLayer(), createLayer()];
  const world = new Container({ children: [ground.container, sprites.container] });
  if (renderer.name === 'webgl') ground.container.blendMode = 'none';
  let atlas: Atlas | undefined;
  let picture: (brush: Brush) => void = () => {};
  let lost = false;

  const brush: Brush = {
    draw(art, x, y, angle = 0, scaleX = 1, scaleY = scaleX, alpha = 1) {
      sprites.add(atlas!.textures.get(art)!, (x + 0.5) * ART_TILE, (y + 0.5) * ART_TILE, angle, scaleX, scaleY, alpha);
    },
    shake: (x, y) => sprites.container.pivot.set(x * ART_TILE, y * ART_TILE),
  };

  function draw(): void {
    if (lost || !atlas || signal.aborted) return;
    picture(brush);
    sprites.commit();
    renderer.render(world);
  }

  function fit(): void {
    const longest = MAX_SIDE * Math.min(1, columns / rows);
    const width = Math.round(Math.min(canvas.clientWidth * devicePixelRatio, longest));
    if (width === 0 || lost || (atlas && width === canvas.width)) return;
    const scale = width / (columns * ART_TILE);
    const old = atlas;
    atlas = createAtlas(columns, rows, scale);
    ground.add(atlas.ground, atlas.ground.width / 2, atlas.ground.height / 2, 0, 1, 1, 1);
    ground.commit();
    // Not on the root, whose scale Pixi's canvas renderer applies to particles twice.
    for (const layer of world.children) layer.scale.set(scale);
    renderer.resize(width, Math.max(1, Math.round((width * rows) / columns)));
    draw();
    old?.destroy();
  }

  /** Zooming, or moving to another screen, changes the density and may leave the size as it was. */
  function followDensity(): void {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', followDensity, {
      once: true,
      signal,
    });
    fit();
  }

  function followContext(): void {
    lost = !lost;
    fit();
    draw();
  }

  const observer = new ResizeObserver(fit);
  observer.observe(canvas);
  canvas.addEventListener('webglcontextlost', followContext, { signal });
  canvas.addEventListener('webglcontextrestored', followContext, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    world.destroy({ children: true });
    renderer.destroy();
    atlas?.destroy();
  });
  followDensity();

  return {
    show(next) {
      picture = next;
      draw();
    },
    draw,
    get lost() {
      return lost;
    },
  };
}
