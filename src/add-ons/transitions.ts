import type { RouterControls } from '../navigation/router-types.js';

export interface TransitionOptions {
  /** Gives true for a change of page that should not be animated. By default, one that keeps the path. */
  skip?: (move: { from: URL; to: URL }) => boolean;
}

const FREEZE_MS = 500;

/**
 * Animates each change of page with the View Transitions API, unless the user prefers reduced motion or the browser
 * has animated a swipe itself. Gives the function that stops it.
 *
 * @example
 * viewTransitions(router);
 */
export function viewTransitions(router: RouterControls, options: TransitionOptions = {}): () => void {
  const { skip = ({ from, to }) => from.pathname === to.pathname } = options;
  const stopping = new AbortController();
  /** The address that the browser has animated its way to. */
  let swipedTo: string | undefined;

  addEventListener(
    'popstate',
    (event) => {
      swipedTo = event.hasUAVisualTransition ? location.href : undefined;
    },
    { signal: stopping.signal, capture: true },
  );

  const stopRenders = router.intercept('render', ({ url }, next) => {
    const wasSwiped = swipedTo === location.href;
    swipedTo = undefined;
    const isStill = wasSwiped || document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches;
    if (
      !document.startViewTransition ||
      isStill ||
      !router.current.status ||
      skip({ from: router.current.url, to: url })
    )
      return next();
    const transition = document.startViewTransition(next);
    const { ready, finished, updateCallbackDone } = transition;
    // The browser paints nothing until the new page is there, and one that suspends can take long.
    const timer = setTimeout(() => transition.skipTransition(), FREEZE_MS);
    // These reject when the next navigation cuts the animation short.
    Promise.allSettled([ready.finally(() => clearTimeout(timer)), finished]);
    return updateCallbackDone;
  });

  return () => {
    stopping.abort();
    stopRenders();
  };
}
