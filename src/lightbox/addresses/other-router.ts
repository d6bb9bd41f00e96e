/** Marks of the routers that leave none in the history until their first navigation: Docusaurus's and Quartz's. */
const QUIET_ROUTERS = '#__docusaurus,route-announcer';

/** Myriapod's router restores scroll by hand too, and leaves its first entry bare. Its live region tells it apart. */
const OWN_ROUTER = '[aria-live][style="position: fixed; clip-path: inset(50%);"]';

/** A fragment such as "#/posts" is another router's address. */
export const isRouteFragment = (fragment: string): boolean => /^#[!/]/.test(fragment);

/**
 * Gives a function that tells whether the page has a router other than Myriapod. Such a router takes the step back
 * from an entry of ours for a navigation, and draws the page again. That cannot be kept from it, since in Chromium no
 * `popstate` listener gets ahead of an earlier one.
 */
export function watchForOtherRouter(): () => boolean {
  // A link to a fragment makes an entry with no state, and the router is still there.
  let hasSeenState = false;
  return () => {
    const { state, scrollRestoration } = window.history;
    const isOurs = !!state?.myriapod;
    hasSeenState ||= state !== null && !isOurs;
    return (
      hasSeenState ||
      (scrollRestoration === 'manual' && !isOurs && !document.querySelector(OWN_ROUTER)) ||
      !!window.onpopstate ||
      !!document.querySelector(QUIET_ROUTERS)
    );
  };
}
