import { mountGame } from 'myriapod/game';
import { Container, Sprite, Texture, WebGLRenderer } from 'pixi.js';

const WARM_UP = 1500;
const SAMPLE = 2500;
const nextFrame = requestAnimationFrame.bind(window);
const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Times every animation frame callback, Pixi's rendering included. */
async function sample() {
  let [frames, script] = [0, 0];
  window.requestAnimationFrame = (callback) =>
    nextFrame((time) => {
      const start = performance.now();
      callback(time);
      script += performance.now() - start;
      frames++;
    });
  await wait(WARM_UP);
  [frames, script] = [0, 0];
  const start = performance.now();
  await wait(SAMPLE);
  return { rate: (frames * 1000) / (performance.now() - start), script: script / frames };
}

window.measureGame = async (replay) => {
  const game = mountGame(document.body, { replay });
  await game.ready;
  const figures = await sample();
  game.pause();
  const paused = await sample();
  game.destroy();
  return { ...figures, pausedRate: paused.rate };
};

/** 375 round sprites, each the size of a tile, circling on an empty 800 by 480 canvas. */
window.measureBare = async () => {
  const renderer = new WebGLRenderer();
  await renderer.init({ width: 800, height: 480, skipExtensionImports: true });
  renderer.scheduler.destroy();
  document.body.append(renderer.canvas);
  const disc = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
  Object.assign(disc.getContext('2d'), { fillStyle: 'lime' }).fill(new Path2D('M0 16a16 16 0 1 1 0 .1z'));
  const texture = Texture.from(disc);
  const world = new Container({ children: Array.from({ length: 375 }, () => new Sprite(texture)) });
  let request;
  (function frame(time = 0) {
    for (const [index, sprite] of world.children.entries()) {
      const angle = time / 200 + index;
      sprite.position.set((index % 25) * 32 + Math.cos(angle) * 4, Math.floor(index / 25) * 32 + Math.sin(angle) * 4);
    }
    renderer.render(world);
    request = requestAnimationFrame(frame);
  })();
  const figures = await sample();
  cancelAnimationFrame(request);
  renderer.destroy({ removeView: true });
  return figures;
};
