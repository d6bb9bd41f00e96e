import type { Actions } from './chrome.js';
import type { Point } from './geometry.js';
import type { Controls } from './gestures/gesture.js';
import { movementKeys } from './gestures/keys.js';
import { followPointers, pointOf } from './gestures/pointers.js';
import { turnWheel } from './gestures/wheel.js';

interface Surfaces {
  dialog: HTMLDialogElement;
  stage: HTMLElement;
  caption: HTMLElement;
}

/**
 * Connects pointers, wheel and keys to the viewer. It also keeps them from scrolling the page, whose own styles
 * stay untouched, since hiding its overflow would shift it.
 */
export function listenToInput(
  { dialog, stage, caption }: Surfaces,
  controls: Controls,
  actions: Actions,
  signal: AbortSignal,
): void {
  const { track } = controls;
  const scrollsCaption = (event: Event) => !caption.tabIndex && event.composedPath().includes(caption);
  let pointer: Point | undefined;

  followPointers(stage, controls);
  dialog.onmousemove = (event) => {
    pointer = event.target instanceof HTMLImageElement ? pointOf(event, track.room) : undefined;
  };

  dialog.addEventListener('wheel', (event) => {
    if (scrollsCaption(event)) return;
    event.preventDefault();
    const strip = (event.target as Element).closest('[part=thumbnails]');
    if (strip) strip.scrollBy({ left: event.deltaX || event.deltaY * track.direction, behavior: 'instant' });
    else turnWheel(event, track);
  });

  function pressKey(event: KeyboardEvent) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // A theme's own shortcuts, such as an arrow for the next post, must not act behind the viewer.
    event.stopPropagation();
    const focused = event.composedPath()[0] as Element;
    if ((key === ' ' && focused.matches('button')) || (scrollsCaption(event) && /Up|Down/.test(key))) return;
    const keys = { ...movementKeys(track, pointer), Escape: actions.close, ' ': actions.play, f: actions.fullscreen };
    const action =
      key === 'Tab' ? wrapFocus(dialog, focused, event.shiftKey) : keys[(key[1] ? key : key.toLowerCase()) as 'f'];
    if (!action) return;
    event.preventDefault();
    // While the viewer closes, keys must still not scroll the page.
    if (!stage.closest('[inert]')) action();
  }
  addEventListener('keydown', pressKey, { capture: true, signal });
}

/** At either end of the tab order, gives what moves focus to the other end rather than out to the browser. */
function wrapFocus(dialog: Element, focused: Element, isBackwards: boolean): (() => void) | undefined {
  const stops = [...dialog.querySelectorAll<HTMLElement>('*')].filter((stop) => stop.tabIndex >= 0 && stop.offsetWidth);
  if (isBackwards) stops.reverse();
  const isInside = stops.slice(0, -1).includes(focused as HTMLElement);
  return isInside ? undefined : () => stops[0]?.focus();
}
