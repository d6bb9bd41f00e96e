export interface TitleKeeper {
  /** Without a title, the document's own comes back, unless other code has set one since. */
  set(title: string | undefined): void;
  /** What to call the page on show, for a screen reader. */
  describe(heading: Element | undefined): string;
}

const findElement = (): HTMLTitleElement | null => document.querySelector('head > title');

export function createTitleKeeper(): TitleKeeper {
  // The element is written, not `document.title`: React puts a `<title>` of its own first, and takes it away again.
  let element = findElement();
  const plain = element?.textContent ?? '';
  let own: string | undefined;

  return {
    set(title) {
      const wasOwn = element?.textContent === own;
      own = title;
      if (!title && !wasOwn) return;
      if (!element?.isConnected) element = findElement() ?? document.head.appendChild(document.createElement('title'));
      element.textContent = title ?? plain;
    },
    describe(heading) {
      const first = findElement();
      const components = first === element ? undefined : first?.textContent;
      return components || own || heading?.textContent || (first?.textContent ?? '');
    },
  };
}
