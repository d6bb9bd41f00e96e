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
        // Turbo and its like bring back copies of a page, in which this element is an empty shell.
        connectedCallback() {
          if (!this.shadowRoot) this.remove();
        }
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

/**
 * Puts the viewer's element on the page, with the dialog above all else. `onRemoved` is called when it leaves, as when
 * the page swaps its body. If `isDelayed`, the dialog may be left for `makeModal`.
 */
export function mountHost(dialog: HTMLDialogElement, isDelayed: boolean, onRemoved: () => void): HTMLElement {
  // One viewer at a time, even where a page has several lightboxes.
  findHost()?.remove();
  const host = document.createElement(TAG);
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  root.append(dialog);
  host.addEventListener('removed', onRemoved);
  document.body.append(host);
  // A popover is in the top layer too, and does not make the browser restyle the whole page as inert.
  if (isDelayed && 'showPopover' in HTMLElement.prototype) {
    dialog.popover = 'manual';
    dialog.showPopover();
  } else dialog.showModal();
  return host;
}

export function makeModal(dialog: HTMLDialogElement): void {
  if (dialog.open) return;
  dialog.removeAttribute('popover');
  dialog.showModal();
}
