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
};

type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', PATHS[name]);
  return svg;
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
