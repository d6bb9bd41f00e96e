import { StatusError } from 'myriapod';
import type { Entry } from '../../forms/nest.js';
import { readForm, verbOf } from '../../forms/read-form.js';
import { charsetOf, readJson, readText } from './charset.js';
import { decode } from './content-coding.js';
import { readMultipart, readUrlEncoded } from './form-body.js';
import { type Bytes, readUpTo, tooLarge } from './limited-read.js';

export interface Submitted {
  method: string;
  input?: unknown;
  /** A copy whose body can be read again, byte for byte as it came, such as to check a signature. */
  request: Request;
}

const mediaTypeOf = (contentType: string): string => contentType.split(';', 1)[0]!.trim().toLowerCase();

async function readBytes(request: Request, maxBytes: number): Promise<Bytes> {
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge(maxBytes);
  // Firefox has no `Request.body`.
  const stream = request.body ?? (await request.blob()).stream();
  // Past the limit, the stream is not cancelled: some servers would drop the connection before the answer is out.
  return readUpTo(stream.getReader(), maxBytes);
}

async function parse(bytes: Bytes, contentType: string, method: string): Promise<Omit<Submitted, 'request'>> {
  const type = mediaTypeOf(contentType);
  const charset = charsetOf(contentType);
  const asForm = (entries: Iterable<Entry>): Omit<Submitted, 'request'> => ({
    input: readForm(entries),
    method: method === 'POST' ? verbOf(entries) : method,
  });
  if (type === 'application/x-www-form-urlencoded') return asForm(readUrlEncoded(bytes, charset));
  if (type === 'multipart/form-data') return asForm(await readMultipart(bytes, contentType));
  if (bytes.length === 0) return { method };
  if (/[/+]json$/.test(type)) return { method, input: readJson(bytes, charset) };
  if (type.startsWith('text/')) return { method, input: readText(bytes, charset) };
  return { method, input: new Blob([bytes], { type: contentType }) };
}

/** Reads a body by its type: a form or JSON as plain data, text as a string, and the rest as a Blob. */
export async function readBody(original: Request, maxBytes: number): Promise<Submitted> {
  const { method, url, headers, signal } = original;
  const contentType = headers.get('content-type') ?? '';
  try {
    const body = await readBytes(original, maxBytes);
    const request = new Request(url, { method, headers, signal, body });
    return { request, ...(await parse(await decode(body, headers, maxBytes), contentType, method)) };
  } catch (error) {
    if (error instanceof StatusError) throw error;
    const type = mediaTypeOf(contentType) || 'bytes';
    throw new StatusError(400, `The body cannot be read as ${type}: ${(error as Error).message}`);
  }
}
