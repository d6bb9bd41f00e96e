// Turns bytes into text, and never into replacement characters.
import { StatusError } from 'myriapod';
import type { Bytes } from './limited-read.js';

const PARAMETER = /;\s*([^\s;=]+)=(?:"((?:\\.|[^"\\])*)"|([^;]*))/g;

/** The `charset` parameter of a Content-Type, if it has one. */
export function charsetOf(contentType: string): string | undefined {
  const [, , quoted, bare] = [...contentType.matchAll(PARAMETER)].find(([, name]) => /^charset$/i.test(name!)) ?? [];
  return (quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim()) || undefined;
}

/** Gives a function that reads text in a charset. `ignoreBOM` keeps a U+FEFF at its start. */
export function decoderFor(charset: string, options?: { ignoreBOM: boolean }): (bytes: Bytes) => string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset, { ...options, fatal: true });
  } catch {
    throw new StatusError(415, `The charset "${charset.slice(0, 40)}" cannot be read. Use UTF-8.`);
  }
  return (bytes) => {
    try {
      // In one call, some versions of Node read windows-1252 as Latin-1, and lose the euro sign.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      throw notTextIn(charset);
    }
  };
}

export const notTextIn = (charset: string): StatusError =>
  new StatusError(400, `The body is not text in ${charset}. Send it as UTF-8.`);

export function readText(bytes: Bytes, charset = 'UTF-8'): string {
  // The label "UTF-16" leaves the order of the bytes to the first two.
  const isBigEndian = /^utf-16$/i.test(charset) && bytes[0] === 0xfe && bytes[1] === 0xff;
  return decoderFor(isBigEndian ? 'UTF-16BE' : charset)(bytes);
}

/** JSON is UTF-8, whatever its label says (RFC 8259). The label gets a try only if the bytes are no such JSON. */
export function readJson(bytes: Bytes, charset?: string): unknown {
  try {
    return JSON.parse(readText(bytes));
  } catch (error) {
    if (charset === undefined) throw error;
    return JSON.parse(readText(bytes, charset));
  }
}
