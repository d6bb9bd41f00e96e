import { unseal } from './envelope.js';
import { MAX_CODE_LENGTH } from './replay-code.js';

/** White space, invisible characters, the marks of a quoted mail, and Markdown's escapes, which a URL makes slashes. */
const INSERTED = /[\s\p{Cf}>\\/]/gu;
/** A chat that finds where a link ends may leave these out. */
const LOST_ENDINGS = ['', '_', '-', '__', '--', '_-', '-_'];

/**
 * Undoes what chat and mail do to a link's code: punctuation or words after it, breaks inside it, dashes made long.
 * The checksum decides, so a code that has lost anything else comes back as it was given, to be refused.
 */
export function mendCode(text: string): string {
  if (typeof text !== 'string' || text.length > MAX_CODE_LENGTH || unseal(text)) return text;
  const joined = text.replace(INSERTED, '');
  const readings = [text.trim(), joined.replace(/[–—]/g, '--'), joined.replace(/[‐‑–]/g, '-').replaceAll('—', '--')];
  for (const reading of new Set(readings)) {
    const code = /^[\w-]*/.exec(reading)![0];
    const shorter = [1, 2].filter((count) => /^[_-]+$/.test(code.slice(-count))).map((count) => code.slice(0, -count));
    const mended = [...LOST_ENDINGS.map((ending) => code + ending), ...shorter].find(unseal);
    if (mended) return mended;
  }
  return text;
}
