import type { Picture } from '../picture.js';

const OPAQUE_FILE = /\.jpe?g([?#]|$)/i;
/** Text whose red, green and blue add up to more than this is light, so the page behind it is dark. */
const LIGHT_TEXT = 450;

/** Gives what holds a picture the background that it has on the page, since a transparent one was drawn for that. */
export function layPaper(holder: HTMLElement, { src, thumbnail, diagram }: Picture): void {
  if (OPAQUE_FILE.test(src)) return;
  const shown = thumbnail ?? diagram ?? document.body;
  const { color, filter } = getComputedStyle(shown);
  const layers = [];
  for (let element: Element | null = shown; element; element = element.parentElement) {
    const { backgroundColor } = getComputedStyle(element);
    layers.push(`linear-gradient(${backgroundColor} 0 0)`);
  }
  const [red = 0, green = 0, blue = 0] = /^rgb/.test(color) ? color.match(/\d+/g)!.map(Number) : [];
  holder.style.backgroundImage = layers.join();
  holder.style.backgroundColor = red + green + blue > LIGHT_TEXT ? '#121212' : '#fff';
  // A dark theme may turn a diagram's black lines white.
  if (filter.includes('invert')) holder.style.setProperty('--filter', filter);
}
