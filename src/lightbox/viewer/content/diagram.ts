import { setAttributes } from '../dom.js';
import type { Content } from './content.js';

const INHERITED = `color fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap
  font-family font-size font-style font-weight line-height text-align text-anchor white-space visibility`.split(/\s+/);
const NOT_INHERITED = 'display opacity background-color stop-color margin padding'.split(' ');

/** An SVG of the page, drawn again at any size. */
export function createDiagram(original: SVGSVGElement, alt: string): Content {
  const box = original.getBoundingClientRect();
  const grid = original.viewBox.baseVal;
  const copy = copyDrawing(original);
  if (!grid?.width) copy.setAttribute('viewBox', `0 0 ${box.width} ${box.height}`);
  Object.assign(copy.style, {
    display: 'block',
    width: '100%',
    height: '100%',
    maxWidth: 'none',
    margin: 0,
    padding: 0,
  });

  // In a root of its own, its ids and its style sheet meet neither the page's nor the viewer's.
  const element = setAttributes(document.createElement('div'), alt ? { role: 'img', 'aria-label': alt } : {});
  element.attachShadow({ mode: 'open' }).append(copy);
  return {
    element,
    kind: 'image',
    ratio: () => (grid?.width ? grid.width / grid.height : box.width / box.height),
    fullWidth: () => Infinity,
    original: () => '',
    file: () => new Blob([new XMLSerializer().serializeToString(copy)], { type: 'image/svg+xml' }),
  };
}

/** A copy that looks the same away from the page's styles and shared shapes, and in which nothing runs. */
function copyDrawing(original: SVGSVGElement): SVGSVGElement {
  const copy = original.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll<SVGElement>('*')];
  [original, ...original.querySelectorAll('*')].forEach((source, index) => {
    const target = copies[index]!;
    const style = getComputedStyle(source);
    const parentStyle = getComputedStyle(source.parentElement!);
    // What is merely inherited stays unset, so that a shape still takes its colour from each <use> of it.
    const isOwn = (name: string) => index === 0 || style.getPropertyValue(name) !== parentStyle.getPropertyValue(name);
    for (const name of [...INHERITED.filter(isOwn), ...NOT_INHERITED]) {
      target.style?.setProperty(name, style.getPropertyValue(name));
    }
    for (const name of target.getAttributeNames()) if (/^on|^tabindex/.test(name)) target.removeAttribute(name);
    // In the viewer a click zooms, so a link would only be a stop for the keyboard.
    if (target.matches('a')) for (const name of ['href', 'xlink:href']) target.removeAttribute(name);
    if (target.matches('script,iframe')) target.remove();
  });
  copy.style.cursor = 'inherit';

  const shared = document.createElementNS(copy.namespaceURI, 'defs');
  for (const [, id] of copy.outerHTML.matchAll(/(?:href="|url\()#([\w-]+)/g)) {
    const isMissing = !copy.getElementById(id!) && !shared.querySelector(`[id="${id}"]`);
    const shape = isMissing && document.getElementById(id!);
    if (shape instanceof SVGElement) shared.append(shape.cloneNode(true));
  }
  copy.append(shared);
  return copy;
}
