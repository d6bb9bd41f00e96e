/** Moves focus to where a page load would leave a reader: the fragment's target, an `autofocus` field, or the top. */
export function moveFocus(fragment: HTMLElement | undefined, outlet?: Element): void {
  const target = (fragment ??
    outlet?.querySelector('[autofocus]') ??
    outlet?.querySelector('h1') ??
    outlet) as HTMLElement;
  if (target?.tabIndex < 0) target.tabIndex = -1;
  target?.focus({ preventScroll: true });
}

/** Adds a live region, and gives the function that speaks through it. */
export function createAnnouncer(stopping: AbortController): (text: string) => void {
  const region = document.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = 'position:fixed;clip-path:inset(50%)';
  document.body?.append(region);
  stopping.signal.addEventListener('abort', () => region.remove());
  return (text) => region.replaceChildren(text);
}
