import { element } from './element.js';

const SVG = 'http://www.w3.org/2000/svg';
const SPEAKER = 'M4 10v4h3l5 4V6l-5 4z';
const PATHS = {
  pause: 'M7 6h2v12H7zM15 6h2v12h-2z',
  play: 'M8 6v12l10-6z',
  again: 'M5 12a7 7 0 1 0 3-5.7L5 9m0-5v5h5',
  sound: `${SPEAKER}M16 9q2.5 3 0 6m3-9q5 6 0 12`,
  muted: `${SPEAKER}M16 10l5 4m0-4-5 4`,
  expand: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  share: 'M12 15V4M8 7l4-4 4 4M5 13v7h14v-7',
  flag: 'M6 21V4h13l-3 4.5 3 4.5H6',
  trophy: 'M7 4h10v6a5 5 0 0 1-10 0zM7 6H3q0 5 4 6m10-6h4q0 5-4 6m-5 3v5m-4 0h8',
  ghost: 'M5 20v-9a7 7 0 0 1 14 0v9l-3.5-2-3.5 2-3.5-2zM9.5 10v2m5-2v2',
  arrow: 'M6 15l6-6 6 6',
  pad: 'M9 3h6v6h6v6h-6v6H9v-6H3V9h6z',
  star: 'M12 3l2.8 5.9 6.2.8-4.6 4.4 1.2 6.4-5.6-3.1-5.6 3.1 1.2-6.4L3 9.7l6.2-.8z',
  heart: 'M12 20C5 15 3 12 3 9a4.6 4.6 0 0 1 9-1.5A4.6 4.6 0 0 1 21 9c0 3-2 6-9 11z',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
  undo: 'M8 5 4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-4',
  redo: 'M16 5l4 4-4 4M20 9H10a5.5 5.5 0 0 0 0 11h4',
  pencil: 'M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4',
  eraser: 'M9 20l-6-6L14 3l7 7-10 10zM8 9l7 7M9 20h12',
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
};

type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', PATHS[name]);
  return svg;
}

/** So many filled icons, and then hollow ones up to `total`. */
export function iconRow(name: IconName, filled: number, total: number): HTMLElement {
  const icons = Array.from({ length: total }, () => icon(name));
  for (const svg of icons.slice(0, filled)) svg.classList.add('mg-filled');
  return element('span', 'mg-icon-row', ...icons);
}

export function setIcon(button: HTMLElement, name: IconName, label: string): void {
  button.replaceChildren(icon(name));
  button.setAttribute('aria-label', label);
  button.title = label;
}

export function iconButton(name: IconName, label: string, onclick?: () => void): HTMLButtonElement {
  const button = element('button', { type: 'button', className: 'mg-icon', onclick: onclick ?? null });
  setIcon(button, name, label);
  return button;
}

/** A link if it is given an address, or else a button. */
export function action(name: IconName, label: string, to: string | (() => void)): HTMLElement {
  return typeof to === 'string'
    ? element('a', { className: 'mg-action', href: to }, icon(name), label)
    : element('button', { type: 'button', className: 'mg-action', onclick: to }, icon(name), label);
}
