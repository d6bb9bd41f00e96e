// Undoes a request's Content-Encoding (RFC 9110, section 8.4).
import { StatusError } from 'myriapod';
import { itemsOf } from './header-lists.js';
import { type Bytes, readUpTo } from './limited-read.js';

const FORMATS = new Map<string, CompressionFormat>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
]);
const MAX_CODINGS = 3;
/** Some engines expand each piece whole, and deflate can make a piece a thousand times as large. */
const PIECE_BYTES = 4096;

/** Its response says in `Accept-Encoding` what the client can use. */
export class UnknownCodingError extends StatusError {
  readonly accepted = 'gzip, deflate';

  constructor(codings: string) {
    super(415, `The content coding "${codings.slice(0, 80)}" cannot be read. Use gzip, deflate or none.`);
  }
}

export const codingsOf = (headers: Headers): string[] =>
  itemsOf(headers.get('content-encoding')?.toLowerCase() ?? '').filter((coding) => coding !== 'identity');

function inPieces(bytes: Bytes): ReadableStream<BufferSource> {
  let start = 0;
  return new ReadableStream({
    pull(controller) {
      controller.enqueue(bytes.subarray(start, start + PIECE_BYTES));
      start += PIECE_BYTES;
      if (start >= bytes.length) controller.close();
    },
  });
}

async function expand(bytes: Bytes, format: CompressionFormat, maxBytes: number): Promise<Bytes> {
  const reader = inPieces(bytes).pipeThrough(new DecompressionStream(format)).getReader();
  try {
    return await readUpTo(reader, maxBytes);
  } catch (error) {
    // A stream that has failed already cannot be cancelled, and needs no more.
    reader.cancel().catch(() => {});
    throw error instanceof StatusError ? error : new StatusError(400, `The body is not whole ${format} data.`);
  }
}

/** The body as it was before its codings. The limit holds for each step. */
export async function decode(body: Bytes, headers: Headers, maxBytes: number): Promise<Bytes> {
  const codings = body.length > 0 ? codingsOf(headers) : [];
  if (codings.length > MAX_CODINGS || !codings.every((coding) => FORMATS.has(coding)))
    throw new UnknownCodingError(codings.join(', '));
  let bytes = body;
  // They are listed in the order in which they were applied.
  for (const coding of codings.reverse()) bytes = await expand(bytes, FORMATS.get(coding)!, maxBytes);
  return bytes;
}
