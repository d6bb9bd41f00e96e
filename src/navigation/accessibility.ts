/** Moves focus to where a page load would leave a reader: an `autofocus` field, the fragment's target, or the top. */
export function moveFocus(outlet: Element, fragment: HTMLElement | null): void {
  const target = (fragment ??
    outlet.querySelector('[autofocus]') ??
    outlet.querySelector('h1') ??
    outlet) as HTMLElement;
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: true });
}

/** Adds a live region, and gives the function that speaks through it. */
export function createAnnouncer({ signal }: AbortController): (text: string) => void {
  const region = document.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  document.body?.append(region);
  signal.addEventListener('abort', () => region.remove());
  return (text) => region.replaceChildren(text);
}
