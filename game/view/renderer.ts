import 'pixi.js/unsafe-eval';
import { type Renderer, SchedulerSystem, type WebGLRenderer } from 'pixi.js';

/** Pixi's WebGL renderer, or its canvas renderer where there is no WebGL. */
export async function createRenderer(canvas: HTMLCanvasElement): Promise<Renderer> {
  const context = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, stencil: true });
  const chunk = await (context ? import('./webgl-renderer.js') : import('./canvas-renderer.js'));

  /** The scheduler serves Pixi's texture collector alone, and would ask for animation frames even during a pause. */
  // A class cannot extend a union, and the two renderers are alike in all that is used here.
  class UnscheduledRenderer extends (chunk.Renderer as typeof WebGLRenderer) {
    constructor() {
      super();
      this.config = { ...this.config, systems: this.config.systems.filter(({ value }) => value !== SchedulerSystem) };
    }
  }

  const renderer = new UnscheduledRenderer();
  await renderer.init({ canvas, context, skipExtensionImports: true, gcActive: false, clearBeforeRender: false });
  return renderer;
}
