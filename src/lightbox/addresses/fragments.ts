import type { RouterHistory } from '../../history/history.js';
import { withoutFragment } from '../../platform/fragment.js';
import type { Finder } from '../discovery/finder.js';
import { OPENED, type Scheme } from './address.js';
import { formatLink, parseLink } from './deep-link.js';
import { identify, locate } from './picture-id.js';

/** Names pictures in the fragment. Without deep links, an opening's entry keeps the page's address. */
export function fragmentScheme(stack: RouterHistory, finder: Finder, hasDeepLinks: boolean): Scheme {
  return {
    stack,
    locate() {
      const id = hasDeepLinks && parseLink(stack.url.hash);
      return id ? locate(finder, id) : undefined;
    },
    write(element, replace) {
      const { url } = stack;
      // A fragment such as "#/posts" is another router's address, and must stay.
      if (hasDeepLinks && element && !/^#[!/]/.test(url.hash)) url.hash = formatLink(identify(finder, element));
      else if (parseLink(url.hash)) url.hash = '';
      stack[replace ? 'replace' : 'push'](url, OPENED);
      return url;
    },
    // The entry's state may be another router's, which the history layer would wrap.
    uncover: () => history.replaceState(history.state, '', withoutFragment(stack.url)),
  };
}
