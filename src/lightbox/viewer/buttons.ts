import type { LightboxLabels } from '../options.js';
import { setAttributes } from './dom.js';

/** Each icon is one stroked path on a 24 × 24 grid. */
const ICONS = {
  close: 'M6 6l12 12M18 6L6 18',
  previous: 'M15 5l-7 7 7 7',
  next: 'M9 5l7 7-7 7',
  zoom: 'M20 20l-4.5-4.5M4 11a6.5 6.5 0 1 0 0-.01M8 11h5M10.5 8.5v5',
  play: 'M8 5v14l11-7z',
  pause: 'M9 6v12M15 6v12',
  fullscreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  original: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
};

export type ButtonName = keyof typeof ICONS;

/** Gives a button the icon and the label that its part names, as in `button close`. */
export function dressButton(button: Element, labels: LightboxLabels): void {
  const name = button.part[1] as ButtonName;
  const shape = (tag: string, attributes: Record<string, string>) =>
    setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
  const icon = shape('svg', { viewBox: '0 0 24 24', 'aria-hidden': 'true' });
  icon.append(shape('path', { d: ICONS[name] }));
  button.replaceChildren(icon);
  setAttributes(button, { title: labels[name], 'aria-label': labels[name] });
}
