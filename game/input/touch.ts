import type { Controls } from './controls.js';

const SWIPE_PIXELS = 18;
/** With less of the board than this in sight, a reader is scrolling past it, and a finger does not start it. */
const IN_SIGHT = 0.95;

/** The direction, clockwise from up, that a movement mostly goes in. */
export const directionOf = (right: number, down: number) =>
  Math.abs(right) > Math.abs(down) ? (right > 0 ? 1 : 3) : down > 0 ? 2 : 0;

interface Stroke {
  /** Where it last turned, or began. */
  anchor: PointerEvent;
  direction?: number;
  side: number;
}

/**
 * A swipe turns as soon as it is long enough, and one stroke can go on to turn again. During play a finger may swipe
 * anywhere on the page, which holds still.
 */
export function listenToSwipes(root: HTMLElement, board: Element, controls: Controls, signal: AbortSignal): void {
  const strokes = new Map<number, Stroke>();
  const isPlaying = () => root.dataset.screen === 'play' && root.dataset.gameState === 'playing';

  /** Where two play, each has the half of the screen that their centipede starts in. */
  function sideOf({ clientX, clientY }: PointerEvent): number {
    const { left, top, width, height } = board.getBoundingClientRect();
    return Number(width >= height ? clientX > left + width / 2 : clientY > top + height / 2);
  }

  function begin(event: PointerEvent): void {
    const path = event.composedPath();
    const isOnControl = path.some((node) => node instanceof Element && node.matches('.mg-pad, .mg-card, input'));
    const isFinger = event.pointerType !== 'mouse';
    const isOurs =
      (isFinger && isPlaying()) || (path.includes(root) && !(isFinger && root.hasAttribute('data-passing')));
    if (isOurs && !isOnControl) strokes.set(event.pointerId, { anchor: event, side: sideOf(event) });
  }

  function follow(event: PointerEvent): void {
    const stroke = strokes.get(event.pointerId);
    if (!stroke || event.buttons === 0) return;
    const [right, down] = [event.clientX - stroke.anchor.clientX, event.clientY - stroke.anchor.clientY];
    if (Math.hypot(right, down) < SWIPE_PIXELS) return;
    const direction = directionOf(right, down);
    if (direction !== stroke.direction) controls.turn(direction, stroke.side);
    stroke.anchor = event;
    stroke.direction = direction;
  }

  const end = ({ pointerId }: PointerEvent) => strokes.delete(pointerId);
  const holdStill = (event: TouchEvent) => event.cancelable && event.preventDefault();

  /** A listener that may stop scrolling slows all scrolling, so it is there only during play. */
  function followState(): void {
    if (isPlaying()) addEventListener('touchmove', holdStill, { passive: false, signal });
    else removeEventListener('touchmove', holdStill);
  }

  const states = new MutationObserver(followState);
  const sight = new IntersectionObserver(
    (entries) => root.toggleAttribute('data-passing', entries.at(-1)!.intersectionRatio < IN_SIGHT),
    { threshold: IN_SIGHT },
  );
  states.observe(root, { attributeFilter: ['data-game-state'] });
  sight.observe(board);
  signal.addEventListener('abort', () => {
    states.disconnect();
    sight.disconnect();
  });
  addEventListener('pointerdown', begin, { capture: true, signal });
  // The window does not see into a closed shadow root.
  root.addEventListener('pointerdown', begin, { signal });
  addEventListener('pointermove', follow, { capture: true, signal });
  addEventListener('pointerup', end, { capture: true, signal });
  addEventListener('pointercancel', end, { capture: true, signal });
}

/** The pad's buttons, clockwise from up, act when touched: a click would come a finger's lift too late. */
export function listenToPad(pad: HTMLElement, controls: Controls, signal: AbortSignal): void {
  for (const [direction, button] of pad.querySelectorAll('button').entries()) {
    button.addEventListener('pointerdown', () => controls.turn(direction, 0), { signal });
    button.addEventListener('click', ({ detail }) => detail === 0 && controls.turn(direction, 0), { signal });
  }
}
