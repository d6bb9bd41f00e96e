import { browserHistory } from '../../history/browser-history.js';
import type { Finder } from '../discovery/finder.js';
import type { Address, Follow } from './address.js';
import { formatLink, parseLink } from './deep-link.js';
import { identify, locate } from './picture-id.js';

/** The state of the history entry that an opening adds. */
const OPENED = 'lightbox';

/** Gives each opening one history entry, whose fragment names the picture on show. */
export function followFragments(finder: Finder, follow: Follow, signal: AbortSignal): Address {
  const stack = browserHistory();
  // Going back takes time. What is shown meanwhile is written once it has ended.
  let isLeaving = false;
  let postponed: (() => void) | undefined;
  let isOpen = false;

  const isOurEntry = () => stack.state === OPENED;
  const pageUrl = () => stack.url.href.split('#')[0]!;

  function show(element: Element | undefined) {
    if (isLeaving) {
      postponed = () => show(element);
      return;
    }
    // A fragment such as "#/posts" is another router's address, and must stay.
    const url =
      element && !/^#[!/]/.test(stack.url.hash) ? pageUrl() + formatLink(identify(finder, element)) : stack.url;
    stack[isOpen || isOurEntry() ? 'replace' : 'push'](url, OPENED);
    isOpen = true;
  }

  function hide() {
    isOpen = false;
    postponed = undefined;
    if (isLeaving || !isOurEntry()) return;
    isLeaving = true;
    stack.go(-1);
  }

  function linkedPicture() {
    const id = parseLink(stack.url.hash);
    return id && locate(finder, id);
  }

  function check() {
    const element = isOpen || isLeaving ? undefined : linkedPicture();
    if (!element) return;
    // A shared link has no entry beneath it. The page becomes one, so that Back closes the viewer.
    if (!isOurEntry()) history.replaceState(history.state, '', pageUrl());
    follow(element);
  }

  const stop = stack.listen((delta) => {
    if (isLeaving) {
      const resume = postponed;
      isLeaving = false;
      if (isOurEntry()) hide();
      return resume?.();
    }
    const element = linkedPicture();
    if (element && delta > 0) stack.replace(stack.url, OPENED);
    if (element && !isOpen) check();
    else follow(element);
  });
  signal.addEventListener('abort', stop);

  return { show, hide, check };
}
