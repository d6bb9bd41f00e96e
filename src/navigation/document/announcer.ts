export interface Announcer {
  announce(text: string): void;
}

/** Adds a live region, through which screen readers hear of each new page. */
export function createAnnouncer(outlet: Element | undefined, signal: AbortSignal): Announcer {
  const region = document.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = 'position:fixed;clip-path:inset(50%)';

  function attach(): void {
    // A region is only read out if it was there before its text, so it keeps out of the outlet.
    const home = !document.body || outlet === document.body ? document.documentElement : document.body;
    if (!region.isConnected) home.append(region);
  }
  attach();
  signal.addEventListener('abort', () => region.remove());

  return {
    announce(text) {
      attach();
      region.replaceChildren(text);
    },
  };
}
