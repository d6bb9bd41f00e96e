/** Decodes once. Text with a broken escape is given as typed. */
export function decode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

/** The one spelling that all spellings of a segment's text share. */
export function fold(text: string, caseSensitive?: boolean): string {
  const normal = decode(text).normalize();
  return caseSensitive ? normal : normal.toLowerCase();
}

/** Encodes a pattern's own text, keeping its escapes and the punctuation that a path may hold. */
export const encodeText = (text: string): string => text.replace(/[^\w.~!$&'()*+,;=:@/%-]+/g, encodeURIComponent);
