/** Gives whether the element took focus. One that is hidden, disabled or inert does not. */
export function tryToFocus(element: Element): boolean {
  const target = element as HTMLElement;
  const hasFocus = (): boolean => (target.getRootNode() as Document | ShadowRoot).activeElement === target;
  const needsTabIndex = target.tabIndex < 0 && !target.hasAttribute('tabindex') && !target.isContentEditable;
  if (needsTabIndex) target.tabIndex = -1;
  target.focus?.({ preventScroll: true });
  if (needsTabIndex && !hasFocus()) target.removeAttribute('tabindex');
  return hasFocus();
}

/** Focuses an element, or if it is gone, the one with its id. Gives the one that took focus. */
export function focusTwin(element: Element): Element | undefined {
  const twin = element.isConnected ? element : document.getElementById(element.id);
  return twin && tryToFocus(twin) ? twin : undefined;
}

/** Where focus was before the content changed. */
export interface FocusMemory {
  readonly wasOnLink: boolean;
  readonly wasOnHeading: boolean;
  /** Whether the user or the new content has put focus somewhere else. */
  hasMoved(): boolean;
  /** Puts focus back, on the same element or on a new one with its id. Gives false if there is none. */
  restore(): boolean;
}

export function createFocusMemory(): FocusMemory {
  const focused = document.activeElement === document.body ? null : document.activeElement;
  const { selectionStart, selectionEnd } = (focused ?? {}) as Partial<HTMLInputElement>;
  const hasMoved = (): boolean => document.activeElement !== focused && document.activeElement !== document.body;

  return {
    wasOnLink: focused?.localName === 'a',
    wasOnHeading: focused?.localName === 'h1',
    hasMoved,
    restore() {
      if (!focused || hasMoved()) return false;
      if (document.activeElement === focused) return true;
      const field = focusTwin(focused) as HTMLInputElement | undefined;
      if (!field) return false;
      if (typeof selectionStart === 'number' && typeof field.selectionStart === 'number')
        field.setSelectionRange(selectionStart, selectionEnd ?? selectionStart);
      return true;
    },
  };
}
