import type { RouterControls } from '../navigation/router-types.js';

export interface ProgressOptions {
  /** A navigation that is faster than this, in milliseconds, shows nothing. The default is 150. */
  delay?: number;
  /** The bar's name for screen readers. The default is "Loading". */
  label?: string;
}

const CREEP_MS = 12_000;
const FINISH_MS = 250;

/**
 * Shows a thin bar at the top of the window during slow navigations, in the colour `--myriapod-progress`.
 * Gives the function that stops it.
 *
 * @example
 * progressBar(router);
 */
export function progressBar(
  router: RouterControls,
  { delay = 150, label = 'Loading' }: ProgressOptions = {},
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let bar: HTMLElement | undefined;
  const mayMove = (): boolean => !matchMedia('(prefers-reduced-motion: reduce)').matches;

  function show(): void {
    bar = document.createElement('div');
    bar.setAttribute('role', 'progressbar');
    bar.setAttribute('aria-label', label);
    bar.style.cssText =
      'position:fixed;inset:0 0 auto;z-index:2147483647;height:3px;pointer-events:none;background:var(--myriapod-progress,#d33)';
    bar.style.transformOrigin = getComputedStyle(document.body).direction === 'rtl' ? 'right' : 'left';
    document.body.append(bar);
    // The end is unknown, so it slows down and never arrives.
    if (mayMove())
      bar.animate(
        { scale: ['0 1', '0.95 1'] },
        { duration: CREEP_MS, easing: 'cubic-bezier(0,.9,.2,1)', fill: 'forwards' },
      );
  }

  function hide(): void {
    clearTimeout(timer);
    const leaving = bar;
    timer = bar = undefined;
    if (leaving)
      leaving.animate({ scale: '1 1', opacity: 0 }, mayMove() ? FINISH_MS : 0).onfinish = () => leaving.remove();
  }

  const stopStarts = router.on('start', () => {
    timer ??= setTimeout(show, delay);
  });
  // A navigation that gives way to another ends just before that one starts. The bar carries on across the two.
  const stopEnds = router.on('end', () => queueMicrotask(() => router.pending || hide()));

  return () => {
    stopStarts();
    stopEnds();
    hide();
  };
}
