import 'pixi.js/unsafe-eval';
import type { Renderer } from 'pixi.js';

/** Pixi's WebGL renderer, or its canvas renderer where there is no WebGL. */
export async function createRenderer(canvas: HTMLCanvasElement): Promise<Renderer> {
  const context = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, stencil: true });
  const chunk = await (context ? import('./webgl-renderer.js') : import('./canvas-renderer.js'));
  const renderer = new chunk.Renderer();
  await renderer.init({ canvas, context, skipExtensionImports: true, gcActive: false, clearBeforeRender: false });
  // The scheduler serves Pixi's texture collector alone, and would ask for animation frames even during a pause.
  renderer.scheduler.destroy();
  return renderer;
}
