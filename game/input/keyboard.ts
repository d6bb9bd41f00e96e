import type { Controls } from './controls.js';

/** By position, so that the four letters keep their shape on any layout. Clockwise from up. */
const LETTERS = ['KeyW', 'KeyD', 'KeyS', 'KeyA'];
const ARROWS = ['ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowLeft'];
const TAKES_KEYS = 'input, textarea, select, video, audio, dialog *, [role=dialog] *, .myriapod-game, .myriapod-game *';

/** Takes the game's keys while it is on screen, unless they are meant for a field, a dialog or another game. */
export function listenToKeyboard(root: HTMLElement, controls: Controls, signal: AbortSignal): void {
  function isForGame(target: HTMLElement): boolean {
    const { top, bottom, height } = root.getBoundingClientRect();
    if (height === 0 || bottom < 0 || top > innerHeight) return false;
    if (root.contains(target)) return true;
    const middle = (top + bottom) / 2;
    const inSight = root.dataset.gameState === 'playing' || (middle > 0 && middle < innerHeight);
    return inSight && !target.isContentEditable && !target.matches(TAKES_KEYS);
  }

  function actionFor({ key, code }: KeyboardEvent, target: Element): (() => void) | undefined {
    const direction = Math.max(ARROWS.indexOf(key), LETTERS.indexOf(code));
    if (direction >= 0) return target.matches('input') ? undefined : () => controls.turn(direction);
    if (key === ' ') return target.matches('button, summary') ? undefined : controls.confirm;
    if (key === 'Enter') return target.matches('a, button, summary') ? undefined : controls.confirm;
    if (key.toLowerCase() === 'r') return controls.again;
    return key === 'Escape' || key.toLowerCase() === 'p' ? controls.pause : undefined;
  }

  function onKey(event: KeyboardEvent): void {
    const [origin] = event.composedPath();
    const target = origin instanceof HTMLElement ? origin : document.body;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !isForGame(target)) return;
    const action = actionFor(event, target);
    // A held Space would go on to press the button that its first stroke put in focus.
    if (action || (event.repeat && event.key === ' ')) event.preventDefault();
    if (!event.repeat) action?.();
  }

  addEventListener('keydown', onKey, { signal });
}
