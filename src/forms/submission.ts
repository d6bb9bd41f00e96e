// Reads a form as the browser would submit it, and decides whether the router or the browser sends it.
import type { RouterControls } from 'myriapod';
import { opensInThisTab } from '../platform/link-target.js';
import { peekEntries, unshadowed } from './form-element.js';
import { reuseEntries } from './hand-over.js';
import { methodFieldOf, verbOf } from './read-form.js';

export interface Submission {
  form: HTMLFormElement;
  submitter: HTMLElement | null;
  /** GET, or the verb of an action. */
  method: string;
  /** For GET, the fields are its query. */
  url: URL;
  data: FormData;
}

export const isAction = ({ method }: Submission): boolean => method !== 'GET';

/** Where a form's and its button's attributes send it. */
interface Destination {
  isPost: boolean;
  action: URL;
}

type Entries = [name: string, value: FormDataEntryValue][];

const OTHER_VERBS = ['PUT', 'PATCH', 'DELETE'];

/** In a query that UTF-8 wrote: what another encoding may write differently. */
const DEPENDS_ON_ENCODING = /%[89A-F]|%0[EF]|%1B|_charset_=/i;

/** A browser sends each line end as CRLF, in names too. */
export const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

function queryOf(entries: Entries): URLSearchParams {
  const textOf = (value: FormDataEntryValue): string => withCrlf(typeof value === 'string' ? value : value.name);
  return new URLSearchParams(entries.map((entry) => entry.map(textOf)));
}

function readDestination(
  { history, current }: RouterControls,
  form: HTMLFormElement,
  submitter: HTMLElement | null,
): Destination | undefined {
  const own = unshadowed(form);
  const setting = (name: string): string | null => submitter?.getAttribute(`form${name}`) ?? own.getAttribute(name);
  const method = setting('method')?.toLowerCase();
  if (method === 'dialog' || !opensInThisTab(setting('target')) || own.matches('[rel~=external]')) return;

  const hasPage = current.status !== 0;
  const here = hasPage ? current.url : history.url;
  try {
    return { isPost: method === 'post', action: history.resolve(setting('action')?.trim() || here) };
  } catch {
    // The action is no URL.
    return;
  }
}

function requestOf({ isPost, action }: Destination, entries: Entries): Pick<Submission, 'method' | 'url'> {
  if (isPost) return { method: verbOf(entries), url: action };
  // Setting `search` would drop the `?` that a browser writes before an empty query.
  return { method: 'GET', url: new URL(`?${queryOf(entries)}${action.hash}`, action) };
}

/** Scripts can write only UTF-8. Under a hash or memory history the browser could not reach the route, so that must do. */
function needsBrowsersEncoding({ history }: RouterControls, form: HTMLFormElement, url: URL): boolean {
  const hasRealAddresses = !!history.load && history.href('/') === '/';
  const encoding = unshadowed(form).getAttribute('accept-charset')?.trim() || document.characterSet;
  return hasRealAddresses && !/^utf-?(8|16)/i.test(encoding) && DEPENDS_ON_ENCODING.test(url.search);
}

/** Gives the submission if it is the router's, and otherwise nothing. Call it during the `submit` event. */
export function claimSubmission(
  router: RouterControls,
  form: HTMLFormElement,
  submitter: HTMLElement | null,
): Submission | undefined {
  const destination = readDestination(router, form, submitter);
  if (!destination) return;
  const canSend = ({ method, url }: Pick<Submission, 'method' | 'url'>): boolean =>
    !!router.match(method, url) && !(method === 'GET' && needsBrowsersEncoding(router, form, url));

  // The controls nearly always tell whose the form is, and a look at them leaves no trace. But a `formdata` listener
  // may yet add a `_method`.
  const shown = peekEntries(form, submitter);
  const mayGainVerb =
    destination.isPost && !methodFieldOf(shown) && OTHER_VERBS.some((verb) => router.match(verb, destination.action));
  if (!mayGainVerb && !canSend(requestOf(destination, shown))) return;

  const data = new FormData(form, submitter);
  const request = requestOf(destination, [...data]);
  if (canSend(request)) return { form, submitter, data, ...request };
  reuseEntries(form, data);
}
