import type { Plugin } from 'vite';

/** Pixi's entry registers loaders, masks and browser extensions. The game paints its own textures and uses none. */
const REGISTRATIONS = /pixi\.js\/lib\/(index|rendering\/init|spritesheet\/init)\.mjs$/;
/** Pixi's canvas renderer brings all of Graphics with it, and the game draws none. */
const CANVAS_GRAPHICS = /pixi\.js\/lib\/scene\/graphics\/canvas\/CanvasGraphicsAdaptor\.mjs$/;
const NO_GRAPHICS = `export class CanvasGraphicsAdaptor {
  static extension = { type: 'canvas-pipes-adaptor', name: 'graphics' };
}`;

/** Leaves out of the site's build the parts of Pixi that tree shaking cannot tell are unused. */
export const trimPixi = (): Plugin => ({
  name: 'trim-pixi',
  apply: 'build',
  load: { filter: { id: CANVAS_GRAPHICS }, handler: () => NO_GRAPHICS },
  transform: { filter: { id: REGISTRATIONS }, handler: () => ({ moduleSideEffects: false }) },
});
