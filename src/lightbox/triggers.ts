import type { Finder } from './discovery/finder.js';

/** Calls `open` when a picture is clicked, or an unlinked one gets Enter or Space. */
export function listenForTriggers(finder: Finder, open: (element: Element) => void, signal: AbortSignal): void {
  function trigger(event: MouseEvent | KeyboardEvent) {
    const { target } = event;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const element = target instanceof Element && finder.pictureAt(target);
    if (!element) return;
    event.preventDefault();
    open(element);
  }

  // On the root element a click comes after the page's own handlers, Lightbox2's too, and before a router's.
  const root = document.documentElement;
  root.addEventListener('click', (event) => event.button || trigger(event), { signal });
  root.addEventListener(
    'keydown',
    (event) => /^(Enter| )$/.test(event.key) && event.target instanceof HTMLImageElement && trigger(event),
    { signal },
  );
}
