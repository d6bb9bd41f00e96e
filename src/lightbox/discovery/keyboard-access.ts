import { selectorFor } from './engines.js';
import { type Finder, GRAPHIC } from './finder.js';
import { isShown } from './visibility.js';

type Graphic = HTMLImageElement | SVGSVGElement;

/** The attributes that let the keyboard and screen readers open a picture, while it stays an image. */
function attributesFor(graphic: Graphic, isTabStop: boolean, label: string): Record<string, string> {
  // An empty alt hides an image from screen readers. Where it takes the focus it needs a role, and has none to lose.
  const isSilent = graphic.getAttribute('alt')?.trim() === '';
  if (isSilent) return isTabStop ? { tabindex: '0', role: 'button', 'aria-label': label } : {};
  return isTabStop ? { tabindex: '0', 'aria-description': label } : { tabindex: '-1' };
}

/** Marks a picture as one that opens, keeping what its author has set. Gives the function that undoes it. */
function mark(graphic: Graphic, attributes: Record<string, string>): () => void {
  const alt = graphic.getAttribute('alt');
  const { cursor } = graphic.style;
  const added = Object.entries(attributes).filter(([name]) => !graphic.hasAttribute(name));
  for (const [name, value] of added) graphic.setAttribute(name, value);
  if (attributes.role) graphic.removeAttribute('alt');
  graphic.style.cursor = 'zoom-in';
  return () => {
    for (const [name] of added) graphic.removeAttribute(name);
    if (alt !== null && !graphic.hasAttribute('alt')) graphic.setAttribute('alt', alt);
    graphic.style.cursor = cursor;
    if (!graphic.getAttribute('style')) graphic.removeAttribute('style');
  };
}

/**
 * Makes unlinked pictures reachable by keyboard until the signal aborts. A gallery is one tab stop, since the viewer
 * leads to the rest of it. Gives the function to call with the graphics that are new or may have changed.
 */
export function giveKeyboardAccess(finder: Finder, label: () => string, signal: AbortSignal) {
  const marks = new WeakMap<Element, { isTabStop: boolean; undo(): void }>();
  const galleryStops = new WeakMap<Element, Element>();

  function release(graphic: Element) {
    marks.get(graphic)?.undo();
    marks.delete(graphic);
  }

  const opensUnlinked = (graphic: Element) => finder.pictureAt(graphic) === graphic && !finder.isClone(graphic);

  function isTabStop(graphic: Element): boolean {
    const gallery = finder.galleryOf(graphic);
    if (!gallery) return true;
    // A hidden slide is no stop until its turn, when the slide that was the stop is hidden.
    if (gallery.matches(selectorFor('carousel')) && isShown(gallery) && !isShown(graphic)) return true;
    if (!gallery.contains(galleryStops.get(gallery) ?? null) && isShown(graphic)) galleryStops.set(gallery, graphic);
    // In a gallery that is hidden as yet, the first picture stands by.
    return graphic === (galleryStops.get(gallery) ?? gallery.querySelector(GRAPHIC));
  }

  signal.addEventListener('abort', () => document.querySelectorAll(GRAPHIC).forEach(release));

  return (graphics: Element[]): void => {
    // Judging reads the layout and marking spoils it, so all are judged first.
    const verdicts = graphics.map((graphic) => (opensUnlinked(graphic) ? isTabStop(graphic) : undefined));
    const text = label();
    graphics.forEach((graphic, index) => {
      const isTabStop = verdicts[index];
      if (marks.get(graphic)?.isTabStop === isTabStop) return;
      release(graphic);
      if (isTabStop === undefined) return;
      marks.set(graphic, {
        isTabStop,
        undo: mark(graphic as Graphic, attributesFor(graphic as Graphic, isTabStop, text)),
      });
    });
  };
}
