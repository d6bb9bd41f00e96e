import { router, siteUrl } from './router.js';

/** The worker fetches the whole site, so it lets the first page's own files go first. */
const HEAD_START_MS = 2000;
/** For this long after a move, the visitor has begun nothing that a reload would spoil. */
const JUST_MOVED_MS = 1500;

const sectionOf = (url: URL): string => url.pathname.slice(siteUrl('/').length).split('/')[0]!;

/**
 * Installs the service worker, and brings in new deploys. A new worker waits, so this tab keeps the files that it was
 * built with, until the visitor moves to another section. No game, form or picture is open then, and the tab reloads.
 */
export function workOffline(workers: ServiceWorkerContainer): void {
  let controller = workers.controller;
  let isOutdated = false;
  let section = sectionOf(router.current.url);
  let movedAt = Number.NEGATIVE_INFINITY;

  async function lookForDeploy(): Promise<void> {
    const registration = await workers.getRegistration();
    if (registration?.waiting) registration.waiting.postMessage({ type: 'SKIP_WAITING' });
    else await registration?.update();
  }

  workers.addEventListener('controllerchange', () => {
    // The first worker is of this tab's own build.
    isOutdated = controller !== null;
    controller = workers.controller;
    if (isOutdated && performance.now() - movedAt < JUST_MOVED_MS) location.reload();
  });

  router.subscribe(({ url }) => {
    if (sectionOf(url) === section) return;
    section = sectionOf(url);
    movedAt = performance.now();
    if (isOutdated) location.reload();
    // It fails while offline, and the next move tries again.
    else lookForDeploy().catch(() => {});
  });

  // Where workers are refused, as in some private windows, the site needs the network and works without one.
  setTimeout(() => workers.register(siteUrl('/sw.js')).catch(() => {}), HEAD_START_MS);
}
