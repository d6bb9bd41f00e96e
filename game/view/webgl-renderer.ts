// Each renderer is a chunk of its own, so that a browser downloads only the one that it can use.
export { WebGLRenderer as Renderer } from 'pixi.js';
