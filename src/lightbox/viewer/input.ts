import type { Actions } from './controls/toolbar.js';
import type { Point } from './geometry.js';
import type { Controls } from './gestures/gesture.js';
import { movementKeys } from './gestures/keys.js';
import { followPointers, isOnPicture, pointOf } from './gestures/pointers.js';
import { turnWheel } from './gestures/wheel.js';

/**
 * Connects pointers, wheel and keys to the viewer. It also keeps them from scrolling the page, whose own styles
 * stay untouched, since hiding its overflow would shift it.
 */
export function listenToInput(stage: HTMLElement, controls: Controls, actions: Actions, signal: AbortSignal): void {
  const { track } = controls;
  const dialog = stage.closest('dialog')!;
  let pointer: Point | undefined;

  function scrollsCaption(event: Event): boolean {
    const { words } = track.current().caption;
    return words.tabIndex === 0 && event.composedPath().includes(words);
  }

  followPointers(stage, controls);
  dialog.onmousemove = (event) => {
    pointer = isOnPicture(event) ? pointOf(event, track) : undefined;
  };

  dialog.addEventListener('wheel', (event) => {
    if (scrollsCaption(event)) return;
    event.preventDefault();
    const target = event.target as Element;
    const strip = target.closest('[part=thumbnails]');
    if (strip) strip.scrollBy({ left: event.deltaX || event.deltaY * track.direction, behavior: 'instant' });
    else if (!target.closest('[part=legend]')) turnWheel(event, track);
  });

  function pressSpace() {
    const { element } = track.current().content;
    if (!(element instanceof HTMLVideoElement)) actions.play();
    else if (element.paused) element.play().catch(() => {});
    else element.pause();
  }

  function pressKey(event: KeyboardEvent) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    controls.wake();
    const focused = event.composedPath()[0] as Element;
    // A video that has the focus seeks with the arrows, and has controls of its own to tab through.
    if (focused.matches('video') && /^(Arrow| |Enter)/.test(key)) return;
    // A theme's own shortcuts, such as an arrow for the next post, must not act behind the viewer.
    event.stopPropagation();
    if ((key === ' ' && focused.matches('button')) || (scrollsCaption(event) && /Up|Down/.test(key))) return;
    const keys: Record<string, (() => void) | undefined> = {
      ...movementKeys(track, pointer),
      Tab: key === 'Tab' ? wrapFocus(dialog, focused, event.shiftKey) : undefined,
      Escape: () => controls.closeMenu() || actions.close(),
      ' ': pressSpace,
      f: actions.fullscreen,
      r: actions.rotate,
    };
    const action = keys[key.length > 1 ? key : key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    // While the viewer closes, keys must still not scroll the page.
    if (!stage.closest('[inert]')) action();
  }
  window.addEventListener('keydown', pressKey, { capture: true, signal });
  // What a video has had must not reach the theme either.
  dialog.onkeydown = (event) => event.stopPropagation();
}

/** At either end of the tab order, gives what moves focus to the other end rather than out to the browser. */
function wrapFocus(dialog: Element, focused: Element, isBackwards: boolean): (() => void) | undefined {
  const stops = [...dialog.querySelectorAll<HTMLElement>(':not([inert] *)')].filter(
    (stop) => stop.tabIndex >= 0 && stop.offsetWidth > 0 && getComputedStyle(stop).visibility === 'visible',
  );
  if (isBackwards) stops.reverse();
  const isInside = stops.slice(0, -1).includes(focused as HTMLElement);
  return isInside ? undefined : () => stops[0]?.focus();
}
