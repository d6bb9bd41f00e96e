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

  const brush = {
    turned: false as boolean,
    draw(art, x, y, angle = 0, scaleX = 1, scaleY = scaleX, alpha = 1) {
      const left = (brush.turned ? rows - 0.5 - y : x + 0.5) * ART_TILE;
      const top = ((brush.turned ? x : y) + 0.5) * ART_TILE;
      const rotation = brush.turned && !art.stands ? angle + Math.PI / 2 : angle;
      sprites.add(atlas!.textures.get(art)!, left, top, rotation, scaleX, scaleY, alpha);
    },
    shake: (x, y) => sprites.container.pivot.set(x * ART_TILE, y * ART_TILE),
  } satisfies Brush;

  function draw(): void {
    if (lost || !atlas || signal.aborted) return;
    picture(brush);
    sprites.commit();
    renderer.render(world);
  }

  function fit(): void {
    const turned = columns > rows && canvas.clientHeight > canvas.clientWidth;
    const [across, down] = turned ? [rows, columns] : [columns, rows];
    const longest = MAX_SIDE * Math.min(1, across / down);
    const width = Math.round(Math.min(canvas.clientWidth * devicePixelRatio, longest));
    if (width === 0 || lost || (atlas && width === canvas.width && turned === brush.turned)) return;
    const scale = width / (across * ART_TILE);
    const old = atlas;
    brush.turned = turned;
    atlas = createAtlas(across, down, scale);
    ground.add(atlas.ground, atlas.ground.width / 2, atlas.ground.height / 2, 0, 1, 1, 1);
    ground.commit();
    // Not on the root, whose scale Pixi's canvas renderer applies to particles twice.
    for (const layer of world.children) layer.scale.set(scale);
    renderer.resize(width, Math.max(1, Math.round((width * down) / across)));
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
    get turned() {
      return brush.turned;
    },
  };
}
