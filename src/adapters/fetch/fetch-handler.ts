import { type RouterControls, StatusError } from 'myriapod';
import { readBody, type Submitted } from './body.js';
import { UnknownCodingError } from './content-coding.js';
import { isForeign, normalizeOrigin, reasonToRefuse } from './cross-site.js';
import { FAILURE, type ResponseSettings, respond, toResponse } from './response.js';

export interface FetchOptions {
  /** The default is 1 MiB. */
  maxBodyBytes?: number;
  /** Other origins whose pages may change state, such as `https://admin.example.com`. `*` is all. */
  trustedOrigins?: readonly string[];
}

/** What the adapter adds to the context. `router.use<FetchContext>((context, next) => next())` types it. */
export interface FetchContext<Env = unknown> {
  request: Request;
  response: ResponseSettings;
  env: Env;
}

/** For what goes wrong before a route runs, or after it. */
function respondToError(error: unknown): Response {
  if (error instanceof UnknownCodingError)
    return respond(error.status, error.message, new Headers({ 'accept-encoding': error.accepted }));
  if (error instanceof StatusError) return respond(error.status, error.message);
  console.error(error);
  return respond(500, FAILURE);
}

/**
 * Answers requests with a router's routes, in a service worker or on any server that speaks `fetch`.
 * The function that it gives never rejects. Its second argument, a platform's `env` or your own, is `context.env`.
 *
 * @example
 * const handle = fetchHandler(router);
 * const response = await handle(new Request('https://example.com/posts/7'));
 */
export function fetchHandler(
  router: RouterControls,
  { maxBodyBytes = 1_048_576, trustedOrigins = [] }: FetchOptions = {},
): (request: Request, env?: unknown) => Promise<Response> {
  if (!(maxBodyBytes >= 0)) throw new RangeError(`maxBodyBytes has to be a number of bytes, not ${maxBodyBytes}.`);
  const trusted = trustedOrigins.map(normalizeOrigin);

  async function admit(request: Request): Promise<Submitted> {
    const { method } = request;
    if (/^(GET|HEAD|OPTIONS)$/.test(method)) return { request, method };
    if (isForeign(request, trusted)) throw new StatusError(403, reasonToRefuse(request));
    return readBody(request, maxBodyBytes);
  }

  async function answer(request: Request, env: unknown): Promise<Response> {
    const { method, ...submitted } = await admit(request);
    const response = { headers: new Headers() };
    const context = { ...submitted, response, env };
    return toResponse(
      request,
      await router.dispatch(method, request.url, { signal: request.signal, context }),
      response,
    );
  }

  return async (request, env) => {
    const response = await answer(request, env).catch(respondToError);
    if (request.method !== 'HEAD') return response;
    // Nobody is left to hear of a stream that fails to stop.
    response.body?.cancel().catch(() => {});
    return new Response(null, response);
  };
}
