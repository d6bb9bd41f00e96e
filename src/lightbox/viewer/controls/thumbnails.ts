import { formatPosition } from '../../labels.js';
import type { Album } from '../../picture.js';
import { createImage } from '../content/content.js';
import { part, setAttributes } from '../dom.js';
import { layPaper } from '../paper.js';

/** Pixels from one thumbnail to the next. */
const PITCH = 44;

/** A strip that scrolls through the whole album, yet holds only the thumbnails in sight. */
export function createThumbnails(album: Album, label: string, onPick: (index: number) => void) {
  const row = document.createElement('div');
  const element = part('thumbnails', 'div', row);
  const buttons = new Map<number, HTMLElement>();
  let current = -1;

  function createThumbnail(index: number) {
    const picture = album.at(index);
    const { preview, sources } = picture;
    // Where the page has no small file, a number stands in, rather than a download of the full picture.
    const url = preview ?? (sources[1] && (sources.find(({ width }) => width && width < Infinity) ?? sources[0])!.url);
    const image = url && setAttributes(createImage(picture, url), { decoding: 'async' });
    const button = part('thumbnail', 'button', image || `${index + 1}`);
    if (image) layPaper(button, picture);
    button.style.insetInlineStart = `${index * PITCH}px`;
    button.onclick = () => onPick(index);
    return setAttributes(button, { 'aria-label': formatPosition(label, index, album.count) });
  }

  function render() {
    // On a phone the strip is not shown, and must fetch nothing.
    if (element.clientWidth === 0) return;
    const first = Math.max(0, Math.floor(Math.abs(element.scrollLeft) / PITCH) - 2);
    const last = Math.min(album.count - 1, first + Math.ceil(element.clientWidth / PITCH) + 4);
    for (let index = first; index <= last; index++) {
      if (!buttons.has(index)) buttons.set(index, row.appendChild(createThumbnail(index)));
    }
    for (const [index, button] of buttons) {
      setAttributes(button, { 'aria-current': index === current, tabindex: index === current ? 0 : -1 });
      if (index < first || index > last) {
        button.remove();
        buttons.delete(index);
      }
    }
  }

  row.style.width = `${album.count * PITCH}px`;
  element.onscroll = render;

  return {
    element,
    /** Marks a thumbnail and brings it to the middle. */
    select(index: number, direction: number) {
      const left = ((index + 0.5) * PITCH - element.clientWidth / 2) * direction;
      // Gliding past many thumbnails would download them all.
      element.scrollTo({ left, behavior: buttons.has(index) ? 'auto' : 'instant' });
      current = index;
      render();
    },
  };
}
