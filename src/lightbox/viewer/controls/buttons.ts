import type { Labels } from '../../labels.js';
import { part, setAttributes } from '../dom.js';

/** Each icon is one stroked path on a 24 × 24 grid. */
const ICONS = {
  close: 'M6 6l12 12M18 6L6 18',
  previous: 'M15 5l-7 7 7 7',
  next: 'M9 5l7 7-7 7',
  zoom: 'M20 20l-4.5-4.5M4 11a6.5 6.5 0 1 0 0-.01M8 11h5M10.5 8.5v5',
  rotate: 'M19 15a7.5 7.5 0 1 1 0-6M20 4v5h-5',
  play: 'M8 5v14l11-7z',
  pause: 'M9 6v12M15 6v12',
  fullscreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  share: 'M12 15V4M8 8l4-4 4 4M5 12v8h14v-8',
  download: 'M12 4v11M7 10l5 5 5-5M5 20h14',
  original: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  more: 'M5 11.5h1v1H5zM11.5 11.5h1v1h-1zM18 11.5h1v1h-1z',
  unfold: 'M7 15l5-5 5 5',
};

export type ButtonName = keyof typeof ICONS;

/** Gives a button, or a link that looks like one, its part, its icon and its label. */
export function dress<Button extends HTMLElement>(button: Button, name: ButtonName, labels: Labels): Button {
  const shape = (tag: string, attributes: Record<string, string>) =>
    setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
  const icon = shape('svg', { viewBox: '0 0 24 24', 'aria-hidden': 'true' });
  icon.append(shape('path', { d: ICONS[name] }));
  button.replaceChildren(icon);
  return setAttributes(button, { part: `button ${name}`, title: labels[name], 'aria-label': labels[name] });
}

export function createButton(name: ButtonName, labels: Labels, onClick: () => void): HTMLButtonElement {
  return Object.assign(dress(part('', 'button'), name, labels), { onclick: onClick });
}
