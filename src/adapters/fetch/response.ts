import type { DispatchResult, StatusError } from 'myriapod';
import { codingsOf } from './content-coding.js';
import { mergeHeaders } from './header-lists.js';

/** What routes and middleware can set, whatever they answer with. */
export interface ResponseSettings {
  /** Takes the place of 200. */
  status?: number;
  readonly headers: Headers;
}

export const FAILURE = 'Something went wrong';
const TEXT = 'text/plain; charset=utf-8';
const ABOUT_THE_BODY = [
  'content-type',
  'content-encoding',
  'content-language',
  'content-disposition',
  'content-range',
  'etag',
  'last-modified',
];

function encode(value: unknown): [body: Blob | ReadableStream, type: string] {
  if (value instanceof ReadableStream) return [value, 'application/octet-stream'];
  if (value instanceof Blob) return [value, value.type || 'application/octet-stream'];
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return encode(new Blob([value as BlobPart]));
  if (typeof value === 'string') return [new Blob([value]), TEXT];
  const json = JSON.stringify(value);
  if (json === undefined) throw new TypeError(`A ${typeof value} cannot be the body of a response.`);
  return [new Blob([json]), 'application/json'];
}

export function respond(status: number, value: unknown, headers = new Headers()): Response {
  if (value === undefined || value === null || [204, 205, 304].includes(status))
    return new Response(null, { status, headers });
  const [body, type] = encode(value);
  if (!headers.has('content-type')) headers.set('content-type', type);
  if (body instanceof Blob) headers.set('content-length', `${body.size}`);
  headers.set('x-content-type-options', 'nosniff');
  return new Response(body, { status, headers });
}

/** Schemas' issues can hold the input itself, passwords included, so only the message and the path go out. */
const listIssues = ({ message, issues = [] }: StatusError): object => ({
  message,
  issues: issues.map(({ message, path = [] }) => ({
    message,
    path: Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
  })),
});

/** A path stays right behind a proxy, but one that starts with two slashes would name a host. */
function shortLocation(location: string, { url }: Request): string {
  const { origin } = new URL(url);
  return location.startsWith(`${origin}/`) && location[origin.length + 1] !== '/'
    ? location.slice(origin.length)
    : location;
}

/** `fetch` expands a compressed body, and leaves the headers that describe it as it was. */
function isExpanded({ url, headers }: Response): boolean {
  const codings = codingsOf(headers);
  return url !== '' && codings.length > 0 && codings.every((coding) => /^((x-)?gzip|deflate|br)$/.test(coding));
}

function passOn(own: Response, headers: Headers): Response {
  if ([...headers].length === 0 && !isExpanded(own)) return own;
  // The headers of a fetched response cannot be changed.
  const response = new Response(own.body, own);
  if (isExpanded(own)) for (const name of ['content-encoding', 'content-length']) response.headers.delete(name);
  mergeHeaders(response.headers, headers);
  return response;
}

export function toResponse(request: Request, result: DispatchResult, settings: ResponseSettings): Response {
  const { status, value, location } = result;
  const { headers } = settings;
  const error = result.error as StatusError | undefined;

  if (location) {
    headers.set('location', shortLocation(location, request));
    // After a 302, clients repeat PUT and DELETE at the target. A page follows with GET, and so does a 303.
    return respond(status === 302 && !/^(GET|HEAD)$/.test(request.method) ? 303 : status, null, headers);
  }
  if (error?.allow) {
    headers.set('allow', [...new Set([...error.allow, 'OPTIONS'])].join(', '));
    if (request.method === 'OPTIONS') return respond(204, null, headers);
  }
  if (value instanceof Response) return passOn(value, headers);
  if (status < 400)
    return respond(settings.status ?? (value === undefined || value === null ? 204 : status), value, headers);

  // An error handler that was written for a page may show the message of any error.
  if (status < 500 && value !== error?.message) return respond(status, value, headers);
  // What the route set before it failed describes a body that is not sent.
  for (const name of ABOUT_THE_BODY) headers.delete(name);
  headers.set('cache-control', 'no-store');
  if (status >= 500) return respond(status, FAILURE, headers);
  return respond(status, error?.issues ? listIssues(error) : value, headers);
}
