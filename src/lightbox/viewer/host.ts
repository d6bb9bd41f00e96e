import styles from './viewer.css?inline';

const TAG = 'myriapod-lightbox';

let sheet: CSSStyleSheet;

/** The viewer that is on the page, whichever lightbox opened it. */
export const findHost = (): Element | null => document.querySelector(TAG);

/** Defines the viewer's element and parses its styles, so that the first click need not. */
export function prepareHost(): void {
  if (!customElements.get(TAG)) {
    customElements.define(
      TAG,
      class extends HTMLElement {
        disconnectedCallback() {
          this.dispatchEvent(new Event('removed'));
        }
      },
    );
  }
  // A constructed sheet needs no allowance from a Content Security Policy, as a <style> would.
  sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
}

/** Puts the viewer's element on the page. `onRemoved` is called when it leaves, as when the page swaps its body. */
export function mountHost(dialog: HTMLDialogElement, onRemoved: () => void): HTMLElement {
  // One viewer at a time, even where a page has several lightboxes.
  findHost()?.remove();
  const host = document.createElement(TAG);
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  root.append(dialog);
  host.addEventListener('removed', onRemoved);
  return document.body.appendChild(host);
}
