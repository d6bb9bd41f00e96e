const KEPT = /^(a|b|i|u|s|em|strong|small|code|cite|q|sub|sup|br|p)$/;
const DROPPED = /^(script|style|noscript|template|iframe|object|svg|math|button|select|textarea)$/;
const BLOCK = /^(div|h\d|li)$/;

/**
 * Whether the page hides this part of a caption, or keeps it for screen readers. A whole caption may be hidden until it
 * is hovered, so a part counts only if it is hidden by itself.
 */
function isHidden(element: Element): boolean {
  const { display, visibility, opacity, position, width, left } = getComputedStyle(element);
  const isOffScreen = position === 'absolute' && (Number.parseFloat(width) <= 1 || Number.parseFloat(left) < -999);
  const isInvisible = visibility === 'hidden' && getComputedStyle(element.parentElement!).visibility !== 'hidden';
  return display === 'none' || opacity === '0' || isInvisible || isOffScreen;
}

/** A caption's text with its links and emphasis. Elements are made anew, so nothing that runs comes along. */
export function copyCaption(caption: string | Node): (Node | string)[] {
  if (typeof caption === 'string') return [caption.trim()];
  return [...caption.childNodes].flatMap((node) => {
    if (node.nodeName === '#text') return node.textContent!;
    if (!(node instanceof Element) || DROPPED.test(node.localName) || isHidden(node)) return [];
    const name = BLOCK.test(node.localName) ? 'p' : node.localName;
    // WordPress turns emoji into images, and keeps the character as their `alt`.
    const children = node.matches('img.emoji') ? [(node as HTMLImageElement).alt] : copyCaption(node);
    const isUnsafeLink = node instanceof HTMLAnchorElement && !/^(https?|mailto|tel):/.test(node.href);
    if (!KEPT.test(name) || isUnsafeLink) return children;
    const copy = document.createElement(name);
    for (const attribute of name === 'a' ? ['href', 'target', 'rel', 'referrerpolicy'] : []) {
      const value = node.getAttribute(attribute);
      if (value !== null) copy.setAttribute(attribute, value);
    }
    copy.append(...children);
    // The space keeps words apart in the caption's plain text.
    return /^(p|br)$/.test(name) ? [' ', copy, ' '] : copy;
  });
}
