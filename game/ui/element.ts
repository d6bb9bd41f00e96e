type Child = Node | string | false | undefined;

/** Makes an element. Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> | string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  Object.assign(node, typeof properties === 'string' ? properties && { className: properties } : properties);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

/** Writes only a change, so that calling it on every step costs no layout. */
export function setText(node: Element, text: string | number): void {
  if (node.textContent !== String(text)) node.textContent = String(text);
}

/** Makes a group of shapes one picture for a screen reader. */
export function labelled(node: HTMLElement, label: string): HTMLElement {
  node.setAttribute('role', 'img');
  node.setAttribute('aria-label', label);
  return node;
}

export const capitalized = (word: string) => word[0]!.toUpperCase() + word.slice(1);
