const WATCHER = 'myriapod-game-styles';

/** A sheet can be adopted only in the document that made it. */
const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** Adds a style sheet to the document or shadow root of an element, once. A strict CSP allows this way. */
export function adoptStyles(host: Element, css: string): void {
  const { ownerDocument } = host;
  const view = ownerDocument.defaultView;
  if (!view) return;
  const root = host.getRootNode();
  const scope = 'adoptedStyleSheets' in root ? (root as Document | ShadowRoot) : ownerDocument;
  const sheets = sheetsByDocument.get(ownerDocument) ?? new Map<string, CSSStyleSheet>();
  const sheet = sheets.get(css) ?? new view.CSSStyleSheet();
  if (!sheets.has(css)) sheet.replaceSync(css);
  sheetsByDocument.set(ownerDocument, sheets.set(css, sheet));
  if (!scope.adoptedStyleSheets.includes(sheet)) scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
}

/** An empty element that takes a style sheet along wherever it is moved. Only a custom element is told of a move. */
export function styleCarrier(css: string): HTMLElement {
  if (!customElements.get(WATCHER)) {
    customElements.define(
      WATCHER,
      class extends HTMLElement {
        connectedCallback(): void {
          this.dispatchEvent(new Event('connected'));
        }
      },
    );
  }
  const carrier = document.createElement(WATCHER);
  carrier.hidden = true;
  carrier.addEventListener('connected', () => adoptStyles(carrier, css));
  return carrier;
}
