export interface LateContent {
  /** Drops the changes so far, which the caller has dealt with. */
  forget(): void;
}

/** Reports the elements that come, or get another `href`, between navigations: after Suspense, say, or a fetch. */
export function watchLateContent(signal: AbortSignal, onContent: (elements: Element[]) => void): LateContent {
  const observer = new MutationObserver((records) => {
    const nodes = records.flatMap(({ type, target, addedNodes }) => (type === 'attributes' ? target : [...addedNodes]));
    const elements = nodes.filter((node): node is Element => node instanceof Element);
    if (elements.length > 0) onContent(elements);
  });
  observer.observe(document, { childList: true, subtree: true, attributes: true, attributeFilter: ['href'] });
  signal.addEventListener('abort', () => observer.disconnect());
  return { forget: () => observer.takeRecords() };
}
