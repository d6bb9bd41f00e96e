// Reads the entries of a form. `Request.formData` alone would turn text that is not UTF-8 into replacement characters.
import type { Entry } from '../../forms/nest.js';
import { decoderFor, notTextIn } from './charset.js';
import type { Bytes } from './limited-read.js';

const PAIR = /(?=[^&])([^&=]*)=?([^&]*)/g;

/** One character for each byte, with that byte's code. */
function toByteString(bytes: Bytes): string {
  // A call takes only so many arguments.
  const step = 8192;
  let text = '';
  for (let start = 0; start < bytes.length; start += step)
    text += String.fromCharCode(...bytes.subarray(start, start + step));
  return text;
}

function percentDecode(text: string): Bytes {
  const decoded = text
    .replaceAll('+', ' ')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Uint8Array.from(decoded, (character) => character.charCodeAt(0));
}

/** A browser states no charset for a form, but fills it into a hidden field named `_charset_`. */
export function readUrlEncoded(bytes: Bytes, charset?: string): Iterable<Entry> {
  const body = toByteString(bytes);
  const [, stated] = /(?:^|&)_charset_=([\w-]+)/.exec(body) ?? [];
  const decode = decoderFor(charset ?? stated ?? 'UTF-8', { ignoreBOM: true });
  return {
    // One at a time, so that a form with too many fields is refused before the rest is read.
    *[Symbol.iterator]() {
      for (const [, name, value] of body.matchAll(PAIR))
        yield [decode(percentDecode(name!)), decode(percentDecode(value!))];
    },
  };
}

export async function readMultipart(bytes: Bytes, contentType: string): Promise<Entry[]> {
  const entries = [...(await new Response(bytes, { headers: { 'content-type': contentType } }).formData())];
  const hasReplacement = entries
    .flat()
    .some((text) => (typeof text === 'string' ? text : text.name).includes('\ufffd'));
  // A user can type that character too, and then its bytes are in the body.
  if (hasReplacement && !toByteString(bytes).includes('\xef\xbf\xbd')) throw notTextIn('UTF-8');
  return entries;
}
