import { browserHistory } from '../../history/browser-history.js';
import type { RouterHistory } from '../../history/history.js';
import type { Finder } from '../discovery/finder.js';
import type { Settings } from '../options.js';
import { OPENED, type Scheme } from './address.js';
import { readLink, withLink, withoutLink } from './deep-link.js';
import { isRouteFragment, watchForOtherRouter } from './other-router.js';
import { identify, locate } from './picture-id.js';

/**
 * Names pictures in the fragment. Without deep links, an opening's entry keeps the page's address.
 * `appHistory` is that of the page's own Myriapod router.
 */
export function fragmentScheme(finder: Finder, settings: Settings, appHistory?: RouterHistory): Scheme {
  const stack = appHistory ?? browserHistory();
  const hasOtherRouter = watchForOtherRouter();
  return {
    stack,
    mayWrite: () => settings.history && (!!appHistory || !hasOtherRouter()),
    locate() {
      const id = (settings.deepLinks || settings.share) && readLink(stack.url);
      return id ? locate(finder, id) : undefined;
    },
    write(element, replace) {
      const isNamed = settings.deepLinks && element && !isRouteFragment(stack.url.hash);
      const url = isNamed ? withLink(stack.url, identify(finder, element)) : withoutLink(stack.url);
      stack[replace ? 'replace' : 'push'](url, OPENED);
      return url;
    },
    linkTo(element) {
      const { pathname, search, hash } = withLink(stack.url, identify(finder, element));
      // A name and a password in the address are not for sharing.
      const link = new URL(stack.href(pathname + search + hash), location.href);
      link.username = link.password = '';
      return link.href;
    },
    // The entry's state may be another router's, which the history layer would wrap.
    uncover: () => window.history.replaceState(window.history.state, '', withoutLink(new URL(location.href))),
  };
}
