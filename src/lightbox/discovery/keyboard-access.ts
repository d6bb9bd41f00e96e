import type { Finder } from './finder.js';

/** Makes an image a button, keeping what its author has set. Gives the function that undoes it. */
function makeButton(image: HTMLImageElement, label: string): () => void {
  const alt = image.getAttribute('alt');
  const { cursor } = image.style;
  const added = Object.entries({
    tabindex: '0',
    role: 'button',
    'aria-haspopup': 'dialog',
    ...(!alt?.trim() && { 'aria-label': label }),
  }).filter(([name]) => !image.hasAttribute(name));

  for (const [name, value] of added) image.setAttribute(name, value);
  // An empty alt hides an image from screen readers, which is wrong for a button.
  if (!alt?.trim()) image.removeAttribute('alt');
  image.style.cursor = 'zoom-in';
  return () => {
    for (const [name] of added) image.removeAttribute(name);
    if (alt !== null) image.alt ||= alt;
    image.style.cursor = cursor;
    if (!image.getAttribute('style')) image.removeAttribute('style');
  };
}

/**
 * Makes unlinked pictures reachable by keyboard, now and as the page changes, until the signal aborts.
 * `onChange` is called once the page is parsed, and after each frame in which it has changed.
 */
export function giveKeyboardAccess(finder: Finder, label: string, signal: AbortSignal, onChange: () => void): void {
  const waiting = new Set<HTMLImageElement>(document.images);
  const undoers = new WeakMap<Element, () => void>();
  let frame = 0;

  function release(image: Element) {
    undoers.get(image)?.();
    undoers.delete(image);
  }

  function flush() {
    frame = 0;
    // Judging reads the layout and changing spoils it, so all are judged first.
    const verdicts = [...waiting].map(
      (image) => [image, finder.pictureAt(image) === image && !finder.isClone(image)] as const,
    );
    waiting.clear();
    for (const [image, isWanted] of verdicts) {
      if (!isWanted) release(image);
      else if (!undoers.has(image)) undoers.set(image, makeButton(image, label));
    }
    if (document.readyState !== 'loading') onChange();
  }

  function notice(node: unknown) {
    frame ||= requestAnimationFrame(flush);
    if (node instanceof HTMLImageElement) waiting.add(node);
    else if (node instanceof Element) node.querySelectorAll('img').forEach(notice);
  }

  const observer = new MutationObserver((records) => {
    for (const { attributeName, target, addedNodes } of records) {
      notice(attributeName && target);
      addedNodes.forEach(notice);
    }
  });
  observer.observe(document, { childList: true, subtree: true, attributeFilter: ['href', 'data-no-lightbox'] });
  // An image's size, which tells a picture from an icon, may be unknown until it loads.
  document.addEventListener('load', (event) => notice(event.target), { capture: true, signal });
  document.addEventListener('DOMContentLoaded', notice, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    for (const image of document.images) release(image);
  });
  flush();
}
