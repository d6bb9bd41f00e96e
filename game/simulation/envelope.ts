// Every version of the replay code has this outside: its bytes, then their CRC-32, as base64url without padding.

const CHECKSUM_BYTES = 4;

export function seal(content: ArrayLike<number>): string {
  const bytes = new Uint8Array(content.length + CHECKSUM_BYTES);
  bytes.set(content);
  new DataView(bytes.buffer).setUint32(content.length, crc32(content));
  return toBase64Url(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** The bytes inside a code, or nothing if any character of it was changed, added or lost. */
export function unseal(code: string): Uint8Array | undefined {
  if (!/^[\w-]{7,}$/.test(code) || code.length % 4 === 1) return;
  const text = atob(code.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const content = bytes.subarray(0, -CHECKSUM_BYTES);
  // The last character has spare bits, which the checksum cannot see.
  const intact = toBase64Url(text) === code && new DataView(bytes.buffer).getUint32(content.length) === crc32(content);
  return intact ? content : undefined;
}

const toBase64Url = (text: string) => btoa(text).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

function crc32(bytes: ArrayLike<number>): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) {
    crc ^= bytes[index]!;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
