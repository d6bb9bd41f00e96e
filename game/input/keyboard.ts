import type { Controls } from './controls.js';
import { hasKeys, isInDialog } from './key-owner.js';

/** Clockwise from up. Letters go by position, so that the four keep their shape on any layout. */
const LETTERS = ['KeyW', 'KeyD', 'KeyS', 'KeyA'];
const ARROWS = ['ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowLeft'];

/** The letter on a key, or on a layout of another script, the one that has its place on a US keyboard. */
export function letterOf({ key, code }: KeyboardEvent): string | undefined {
  return (/^[a-z]$/i.test(key) ? key : /^Key([A-Z])$/.exec(code)?.[1])?.toLowerCase();
}

/** Takes the game's keys while it has them, and tells the controls when it loses them. */
export function listenToKeyboard(root: HTMLElement, controls: Controls, signal: AbortSignal): void {
  function turnFor({ key, code }: KeyboardEvent): (() => void) | undefined {
    if (LETTERS.includes(code)) return () => controls.turn(LETTERS.indexOf(code), 0);
    if (ARROWS.includes(key)) return () => controls.turn(ARROWS.indexOf(key), 1);
  }

  function commandFor(event: KeyboardEvent, target: Element): (() => void) | undefined {
    const { gameState, tick } = root.dataset;
    // A game that nobody has started has no use for them, and Space pages through the article around it.
    if (gameState === 'ready' && tick === '0') return;
    if (event.key === ' ' || event.key === 'Enter') {
      const isPressable = target.matches(event.key === ' ' ? 'button, summary' : 'a, button, summary');
      return isPressable && !controls.isStunned() ? undefined : controls.confirm;
    }
    // In a dialog, the first Escape pauses and the second closes it.
    if (event.key === 'Escape') return gameState !== 'playing' && isInDialog(root) ? undefined : controls.pause;
    if (letterOf(event) === 'r') return controls.again;
    return letterOf(event) === 'p' ? controls.pause : undefined;
  }

  function onKey(event: KeyboardEvent): void {
    // A browser's autofill sends key events with no key.
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === undefined) return;
    const [origin] = event.composedPath();
    const target = origin instanceof Element ? origin : document.body;
    const turn = turnFor(event);
    if (event.defaultPrevented || !hasKeys(root, target)) {
      if (turn) controls.lostKeys();
      return;
    }
    if (turn && target.matches('input')) return;
    const action = turn ?? commandFor(event, target);
    // A held Space would go on to press the button that its first stroke put in focus.
    if (action || (event.repeat && event.key === ' ' && root.contains(target))) event.preventDefault();
    if (!event.repeat) action?.();
  }

  function onFocusMoved({ relatedTarget, target, type }: FocusEvent): void {
    const gainer = type === 'focusin' ? target : relatedTarget;
    // From outside a shadow root, its host stands for whatever in it has the focus.
    if (gainer instanceof Element && !hasKeys(root, gainer.shadowRoot?.activeElement ?? gainer)) controls.lostKeys();
  }

  addEventListener('keydown', onKey, { signal });
  addEventListener('focusin', onFocusMoved, { signal });
  // A move within one shadow root is not heard outside it.
  root.addEventListener('focusout', onFocusMoved, { signal });
}
