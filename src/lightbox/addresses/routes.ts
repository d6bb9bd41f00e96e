import type { RouterHistory } from '../../history/history.js';
import { decode } from '../../matcher/encoding.js';
import { withoutFragment } from '../../platform/fragment.js';
import { OPENED, type Scheme } from './address.js';

/** What the lightbox uses of a Myriapod router. */
export interface LightboxRouter {
  readonly history: RouterHistory;
  readonly pending: URL | undefined;
  navigate(href: URL, options: { replace: boolean; state: unknown; scroll: boolean; focus: boolean }): unknown;
  subscribe(listener: () => void): () => void;
}

const pathOf = (url: URL) => decode(url.pathname).normalize().replace(/\/$/, '');

/** Gives the pictures in links that match a selector those links' addresses, and leaves the others to `fragments`. */
export function routeScheme(router: LightboxRouter, links: string, fragments: Scheme): Scheme {
  const stack = router.history;
  const isRouted = (element?: Element): element is Element => !!links && !!element?.matches(links);
  const addressOf = (link: Element) => stack.resolve(link.getAttribute('href')!);
  const navigate = (url: URL, replace: boolean, state: unknown) =>
    router.navigate(url, { replace, state, scroll: false, focus: false });

  return {
    stack,
    locate() {
      const path = pathOf(stack.url);
      const routed = links ? [...document.querySelectorAll(links)] : [];
      return routed.find((link) => pathOf(addressOf(link)) === path) ?? fragments.locate();
    },
    write(element, replace) {
      if (!isRouted(element)) return fragments.write(element, replace);
      const url = addressOf(element);
      navigate(url, replace, OPENED);
      return url;
    },
    mayWrite: fragments.mayWrite,
    linkTo: (element) => (isRouted(element) ? (element as HTMLAnchorElement).href : fragments.linkTo(element)),
    uncover(element) {
      const { url, state } = stack;
      if (isRouted(element)) url.pathname = url.pathname.replace(/\/[^/]+\/?$/, '');
      stack.replace(withoutFragment(url), state);
    },
    isBusy: () => !!router.pending,
    cancel: () => router.pending && navigate(stack.url, true, stack.state),
  };
}
