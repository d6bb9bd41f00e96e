import { watchLateContent } from '../navigation/document/late-content.js';
import { isRoutable, linkOf, linksIn } from '../navigation/links.js';
import type { RouterControls } from '../navigation/router-types.js';
import { isSameOrigin } from '../router/addresses.js';
import { cacheLoaders } from './loader-cache.js';

export interface PreloadOptions {
  /** `intent` is hover, focus or touch, and is the default. A link's `data-preload` overrides it. */
  on?: 'intent' | 'sight' | 'none';
  /** How long the pointer or focus has to stay, in milliseconds. The default is 60. */
  delay?: number;
}

/** How long a preloaded result waits for its click. */
const FRESH_MS = 15_000;

/**
 * Fetches a link's code and data before the click. Gives the function that stops it.
 *
 * @example
 * preload(router);
 */
export function preload(router: RouterControls, { on = 'intent', delay = 60 }: PreloadOptions = {}): () => void {
  const stopping = new AbortController();
  const results = cacheLoaders(router, { ttl: FRESH_MS }, true);
  let timer: ReturnType<typeof setTimeout>;

  const triggerOf = (link: Element): string => link.getAttribute('data-preload') || on;

  function fetchLink(link: Element): void {
    const href = link.getAttribute('href');
    const { connection } = navigator as { connection?: { saveData?: boolean } };
    if (href === null || !isRoutable(link) || connection?.saveData) return;
    try {
      const url = router.history.resolve(href);
      const here = router.current.url;
      if (!isSameOrigin(url, here) || url.pathname + url.search === here.pathname + here.search) return;
      router.dispatch('GET', url, { signal: stopping.signal, context: { preload: true } });
    } catch {
      // An href that is no URL.
    }
  }

  function onIntent(event: Event): void {
    clearTimeout(timer);
    const link = linkOf(event);
    if (link && triggerOf(link) !== 'none')
      timer = setTimeout(fetchLink, event.type === 'touchstart' ? 0 : delay, link);
  }

  const sight = new IntersectionObserver((entries) => {
    for (const { isIntersecting, target } of entries) {
      if (!isIntersecting) continue;
      sight.unobserve(target);
      fetchLink(target);
    }
  });

  function watchLinksIn(root: Element): void {
    for (const link of linksIn(root, 'a[href]')) if (triggerOf(link) === 'sight') sight.observe(link);
  }

  function watchLinks(): void {
    sight.disconnect();
    watchLinksIn(document.documentElement);
  }

  for (const type of ['pointerover', 'focusin', 'touchstart']) {
    addEventListener(type, onIntent, { signal: stopping.signal, passive: true });
  }
  const undo = [router.subscribe(watchLinks), router.on('start', () => clearTimeout(timer)), results.stop];
  if (router.current.status) watchLinks();
  watchLateContent(stopping.signal, (added) => {
    if (router.current.status) added.forEach(watchLinksIn);
  });

  return () => {
    clearTimeout(timer);
    stopping.abort();
    sight.disconnect();
    for (const step of undo) step();
  };
}
