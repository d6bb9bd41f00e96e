import { StatusError } from 'myriapod';
import { readForm, verbOf } from '../../forms/read-form.js';

export interface Submitted {
  method: string;
  input?: unknown;
  /** A copy whose body can be read again, such as to check a signature. */
  request: Request;
}

async function readBytes(request: Request, maxBytes: number): Promise<Blob> {
  const tooLarge = new StatusError(413, `The body is over the limit of ${maxBytes} bytes.`);
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge;
  // Firefox has no `Request.body`.
  const reader = (request.body ?? (await request.blob()).stream()).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; ; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks, { type: request.headers.get('content-type') ?? '' });
    size += value.byteLength;
    // The rest is left unread, not cancelled: some servers then drop the connection before the answer is out.
    if (size > maxBytes) throw tooLarge;
    chunks.push(value);
  }
}

async function readText(body: Blob): Promise<string> {
  const [, charset = 'utf-8'] = /charset="?([\w-]+)/.exec(body.type) ?? [];
  return new TextDecoder(charset, { fatal: true }).decode(await body.arrayBuffer());
}

/** Reads a body by its type: a form or JSON as plain data, text as a string, and the rest as a Blob. */
export async function readBody(original: Request, maxBytes: number): Promise<Submitted> {
  const { method, url, headers, signal } = original;
  const type = (headers.get('content-type') ?? '').split(';')[0]!.trim().toLowerCase();
  try {
    const body = await readBytes(original, maxBytes);
    const request = new Request(url, { method, headers, signal, body });
    if (type === 'application/x-www-form-urlencoded' || type === 'multipart/form-data') {
      const data = await request.clone().formData();
      return { request, method: method === 'POST' ? verbOf(data) : method, input: readForm(data) };
    }
    if (!body.size) return { request, method };
    if (/[/+]json$/.test(type)) return { request, method, input: JSON.parse(await readText(body)) };
    return { request, method, input: type.startsWith('text/') ? await readText(body) : body };
  } catch (error) {
    if (error instanceof StatusError) throw error;
    throw new StatusError(400, `The body cannot be read as ${type || 'bytes'}: ${(error as Error).message}`);
  }
}
