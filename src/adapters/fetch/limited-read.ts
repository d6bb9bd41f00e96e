import { StatusError } from 'myriapod';

export type Bytes = Uint8Array<ArrayBuffer>;

export const tooLarge = (maxBytes: number): StatusError =>
  new StatusError(413, `The body is over the limit of ${maxBytes} bytes.`);

/** Reads a stream to its end. At the first byte past the limit it throws, and leaves the rest unread. */
export async function readUpTo(reader: ReadableStreamDefaultReader<Bytes>, maxBytes: number): Promise<Bytes> {
  const chunks: Bytes[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.byteLength;
    if (size > maxBytes) throw tooLarge(maxBytes);
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
