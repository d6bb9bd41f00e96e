/**
 * Watches the page while its handlers have a click. Gives a function that tells whether they have put something over
 * the window, as a theme's own viewer does, which need not cancel the click.
 */
export function watchForOtherViewer(picture: Element, signal: AbortSignal): () => boolean {
  const changes: MutationRecord[] = [];
  const observer = new MutationObserver((records) => changes.push(...records));
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());

  return () => {
    changes.push(...observer.takeRecords());
    observer.disconnect();
    if (changes.length === 0) return false;
    const { width, height } = visualViewport!;
    const suspects = changes.flatMap(({ target, addedNodes }) => [target, ...addedNodes]);
    // A class on the body can show an overlay that has not changed itself.
    for (let top = document.elementFromPoint(width / 2, height / 2); top; top = top.parentElement) suspects.push(top);

    return suspects.some((node) => {
      if (!(node instanceof Element) || node.contains(picture)) return false;
      const box = node.getBoundingClientRect();
      const isLarge = box.width * box.height > (width * height) / 2;
      // A canvas that answers clicks with confetti lets the pointer through.
      const { position, pointerEvents } = getComputedStyle(node);
      return node.matches(':modal') || (isLarge && position === 'fixed' && pointerEvents !== 'none');
    });
  };
}
