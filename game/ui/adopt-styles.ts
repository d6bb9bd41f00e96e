const sheets = new Map<string, CSSStyleSheet>();

/** Adds a style sheet to the document or shadow root of an element, once. A strict CSP allows this way. */
export function adoptStyles(host: Node, css: string): void {
  const root = host.getRootNode();
  const scope = root instanceof ShadowRoot ? root : document;
  const sheet = sheets.get(css) ?? new CSSStyleSheet();
  if (!sheets.has(css)) sheet.replaceSync(css);
  sheets.set(css, sheet);
  if (!scope.adoptedStyleSheets.includes(sheet)) scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
}
