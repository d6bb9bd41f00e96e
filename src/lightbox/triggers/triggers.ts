import { type Finder, GRAPHIC } from '../discovery/finder.js';
import { LINK } from '../discovery/links.js';
import { findImageBeneath } from './covered-image.js';
import { watchForOtherViewer } from './other-viewer.js';

type Open = (element: Element, event: Event) => void;

const isPlain = (event: MouseEvent | KeyboardEvent) =>
  !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);

/** Calls `open` when a picture is clicked, or an unlinked one gets Enter or Space. */
export function listenForTriggers(finder: Finder, open: Open, signal: AbortSignal): void {
  function onClick(event: MouseEvent) {
    const { target } = event;
    if (event.button !== 0 || !isPlain(event) || !(target instanceof Element)) return;
    // A part of a diagram that looks clickable has a use of its own.
    const isLivePart =
      target.matches('svg *') && !target.closest(LINK) && getComputedStyle(target).cursor === 'pointer';
    const picture = !isLivePart && finder.pictureAt(findImageBeneath(target, event) ?? target);
    if (picture) takeClickInTurn(event, picture, open);
  }

  function onKey(event: KeyboardEvent) {
    const { target, key } = event;
    const isOnGraphic = target instanceof Element && target.matches(GRAPHIC);
    const picture = isOnGraphic && (key === 'Enter' || key === ' ') && isPlain(event) && finder.pictureAt(target);
    if (!picture) return;
    event.preventDefault();
    open(picture, event);
  }

  window.addEventListener('click', onClick, { capture: true, signal });
  document.addEventListener('keydown', onKey, { signal });
}

/**
 * The page's handlers up to the body come first, and keep a click that they cancel or answer with a viewer. Above the
 * body listen routers and page builders, which would take it as well, so it goes no further.
 */
function takeClickInTurn(click: MouseEvent, picture: Element, open: Open): void {
  const listening = new AbortController();
  const { signal } = listening;
  const hasOtherViewer = watchForOtherViewer(picture, signal);

  function decide(event: Event) {
    const isLastChance = event.cancelBubble || event.currentTarget === document.body;
    if (event !== click || !isLastChance) return;
    // A link's click that was stopped but not cancelled would lead to the bare file.
    const isKept = event.defaultPrevented || (event.cancelBubble && !picture.matches(LINK));
    if (isKept) return;
    event.preventDefault();
    event.stopPropagation();
    if (!hasOtherViewer()) open(picture, event);
  }

  // A listener that is added now is the last on its element.
  for (const node of click.composedPath()) node.addEventListener('click', decide, { signal });
  setTimeout(() => listening.abort());
}
