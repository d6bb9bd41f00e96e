import type { Plugin } from 'vite';

/** Pixi's entry registers loaders, masks and browser extensions. The game paints its own textures and uses none. */
const REGISTRATIONS = /pixi\.js\/lib\/(index|rendering\/init|spritesheet\/init)\.mjs$/;
/** Pixi's canvas renderer brings all of Graphics with it through these two, and the game has no Graphics or masks. */
const CANVAS_GRAPHICS = /pixi\.js\/lib\/.*\/(CanvasGraphicsAdaptor|CanvasStencilMaskPipe)\.mjs$/;
const STAND_INS = `export class CanvasGraphicsAdaptor {
  static extension = { type: 'canvas-pipes-adaptor', name: 'graphics' };
}
export class CanvasStencilMaskPipe {
  static extension = { type: 'canvas-pipes', name: 'stencilMask' };
  destroy() {}
}`;

/** Leaves out of the site's build the parts of Pixi that tree shaking cannot tell are unused. */
export const trimPixi = (): Plugin => ({
  name: 'trim-pixi',
  apply: 'build',
  load: { filter: { id: CANVAS_GRAPHICS }, handler: () => STAND_INS },
  transform: { filter: { id: REGISTRATIONS }, handler: () => ({ moduleSideEffects: false }) },
});
