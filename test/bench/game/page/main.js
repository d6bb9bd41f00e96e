import { mountGame } from 'myriapod/game';
import { Container, Particle, ParticleContainer, Sprite, Texture, WebGLRenderer } from 'pixi.js';

const WARM_UP = 750;
const SAMPLE = 1500;
const [WIDTH, HEIGHT] = [800, 480];
const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

// A frame counts only if WebGL drew in it, and once. Script is every animation frame callback, Pixi's rendering included.
const meter = { now: 0, drawnAt: -1, frames: 0, script: 0 };
const nextFrame = requestAnimationFrame.bind(window);
window.requestAnimationFrame = (callback) =>
  nextFrame((time) => {
    const start = performance.now();
    meter.now = time;
    callback(time);
    meter.script += performance.now() - start;
  });
const { drawElements } = WebGL2RenderingContext.prototype;
WebGL2RenderingContext.prototype.drawElements = function (...parameters) {
  if (meter.drawnAt !== meter.now) meter.frames++;
  meter.drawnAt = meter.now;
  drawElements.apply(this, parameters);
};

async function sample() {
  const { width, height } = document.querySelector('.mg-canvas, body > canvas');
  if (width !== WIDTH || height !== HEIGHT) throw new Error(`The canvas is ${width} by ${height}.`);
  await wait(WARM_UP);
  Object.assign(meter, { drawnAt: -1, frames: 0, script: 0 });
  const start = performance.now();
  await wait(SAMPLE);
  return { rate: (meter.frames * 1000) / (performance.now() - start), script: meter.script / meter.frames };
}

window.measureGame = async (replay) => {
  const game = mountGame(document.body, { replay });
  await game.ready;
  const figures = await sample();
  const { gameState, tick } = document.querySelector('.myriapod-game').dataset;
  if (gameState !== 'playing' || tick === '0') throw new Error(`The game is ${gameState} at tick ${tick}.`);
  game.pause();
  const paused = await sample();
  game.destroy();
  return { ...figures, pausedRate: paused.rate };
};

/** 375 discs, each the size of a tile, circling on an empty canvas that has the game's size and context options. */
window.measureBare = async (kind) => {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const context = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, stencil: true });
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, context, width: WIDTH, height: HEIGHT, skipExtensionImports: true });
  renderer.scheduler.destroy();
  const disc = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
  Object.assign(disc.getContext('2d'), { fillStyle: 'lime' }).fill(new Path2D('M0 16a16 16 0 1 1 0 .1z'));
  const texture = Texture.from(disc);
  const discs = Array.from({ length: 375 }, () => (kind === 'sprites' ? new Sprite(texture) : new Particle(texture)));
  const layer = kind === 'sprites' ? new Container({ children: discs }) : new ParticleContainer({ particles: discs });
  const world = new Container({ children: [layer] });
  layer.update?.();
  let request;
  (function frame(time = 0) {
    for (const [index, item] of discs.entries()) {
      const angle = time / 200 + index;
      item.x = (index % 25) * 32 + Math.cos(angle) * 4;
      item.y = Math.floor(index / 25) * 32 + Math.sin(angle) * 4;
    }
    renderer.render(world);
    request = requestAnimationFrame(frame);
  })();
  const figures = await sample();
  cancelAnimationFrame(request);
  renderer.destroy({ removeView: true });
  return figures;
};

window.graphicsName = () => {
  const context = document.createElement('canvas').getContext('webgl2');
  return context.getParameter(context.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
};
