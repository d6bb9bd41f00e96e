import { type ContextOf, StatusError } from 'myriapod';
import { formError } from 'myriapod/forms';
import type { Article, Credentials, Draft, Person, Profile } from './model.js';
import type * as paths from './paths.js';

/** The status picks the error page, and a form shows the issues beside its fields. */
async function call<Answer>(path: string, options: RequestInit): Promise<Answer> {
  const response = await fetch(`/api${path}`, options);
  const isJson = response.headers.get('content-type')?.startsWith('application/json');
  const answer = isJson ? await response.json() : await response.text();
  if (!response.ok) throw new StatusError(response.status, answer.message ?? answer, { issues: answer.issues });
  return answer;
}

/** Each failure becomes a message on the form, because an error page would replace what the user has typed. */
async function send<Answer>(method: string, path: string, body?: object): Promise<Answer> {
  const headers = body && { 'content-type': 'application/json' };
  try {
    return await call(path, { method, headers, body: JSON.stringify(body) });
  } catch (error) {
    if (!(error instanceof StatusError)) throw formError('The server did not answer. Try again.', 503);
    throw error.issues ? error : formError(error.message, error.status);
  }
}

const articlePath = (slug: string): string => `/articles/${encodeURIComponent(slug)}`;

export const loadSession = ({ signal }: { signal: AbortSignal }) => call<{ user?: Person }>('/session', { signal });

export const loadFeed = ({ query, signal }: ContextOf<typeof paths.feed>) =>
  call<Article[]>(`/articles?${new URLSearchParams(query)}`, { signal });

export const loadArticle = ({ params, signal }: ContextOf<typeof paths.article>) =>
  call<Article>(articlePath(params.slug), { signal });

export const loadProfile = ({ params, signal }: ContextOf<typeof paths.person>) =>
  call<Profile>(`/people/${encodeURIComponent(params.handle)}`, { signal });

export const signIn = (credentials: Credentials) => send<void>('POST', '/session', credentials);
export const signOut = () => send<void>('DELETE', '/session');
export const publish = (draft: Draft) => send<Article>('POST', '/articles', draft);
export const revise = (slug: string, draft: Draft) => send<Article>('PUT', articlePath(slug), draft);
export const setFavourite = (slug: string, isFavourite: boolean) =>
  send<void>(isFavourite ? 'PUT' : 'DELETE', `${articlePath(slug)}/favourite`);
