import { GRAPHIC } from './finder.js';

/**
 * Hands `onChange` the images and drawings that are new or may have changed: all of them at once, and then after each
 * frame in which the page has changed, until the signal aborts. `widen` gives what to look at again when an element
 * has lost a child.
 */
export function watchPage(
  onChange: (graphics: Element[]) => void,
  widen: (element: Element) => Element | null,
  signal: AbortSignal,
): void {
  const changed = new Set<Element>([document.documentElement]);
  let frame = 0;

  function flush() {
    const graphics = [...changed].flatMap((root) => root.closest(GRAPHIC) ?? [...root.querySelectorAll(GRAPHIC)]);
    frame = 0;
    changed.clear();
    onChange([...new Set(graphics)]);
  }

  function notice(node: unknown) {
    frame ||= requestAnimationFrame(flush);
    if (node instanceof Element) changed.add(node);
  }

  const observer = new MutationObserver((records) => {
    for (const { attributeName, target, addedNodes, removedNodes } of records) {
      if (attributeName) notice(target);
      if (removedNodes.length > 0) notice(target instanceof Element && widen(target));
      addedNodes.forEach(notice);
    }
  });
  const attributeFilter = ['href', 'data-no-lightbox', 'open', 'hidden'];
  observer.observe(document, { childList: true, subtree: true, attributeFilter });
  // An image's size, which tells a picture from an icon, may be unknown until it loads.
  document.addEventListener('load', (event) => notice(event.target), { capture: true, signal });
  document.addEventListener('DOMContentLoaded', notice, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
  flush();
}
