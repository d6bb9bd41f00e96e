/**
 * The encoding of a JSON file, which an editor may have saved again as UTF-16. JSON starts with an ASCII character, so
 * that shows in the first two bytes even without a byte-order mark.
 */
export function encodingOfJson([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (first === 0xfe || first === 0) return 'utf-16be';
  if (first === 0xff || second === 0) return 'utf-16le';
  return 'utf-8';
}
