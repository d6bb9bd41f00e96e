import type { RouterControls, StatusError } from 'myriapod';
import { unshadowed } from './form-element.js';
import { type Confirm, createGuard } from './guard.js';
import { showIssues } from './issues.js';
import { listenToForms } from './listening.js';
import { readInput, readSubmission, type Submission } from './submission.js';

export interface FormsOptions {
  /** The element, or closed shadow root, whose forms the router takes. The default is the whole page. */
  root?: EventTarget;
  /** Asks whether to leave a form with unsaved changes. The default is the browser's `confirm`. */
  confirm?: Confirm;
}

const isAction = (submission?: Submission): boolean => !!submission && submission.method !== 'GET';

/**
 * Sends forms through the router. Gives the function that stops it.
 *
 * @example
 * forms(router);
 * router.post('/notes', { input: noteSchema }, async ({ input }) => redirect(`/notes/${await save(input)}`));
 */
export function forms(router: RouterControls, options: FormsOptions = {}): () => void {
  const stopping = new AbortController();
  const guard = createGuard(router, options.confirm ?? ((question) => confirm(question)));
  const pending = new Map<HTMLFormElement, Submission>();
  const shownIssues = new Map<HTMLFormElement, () => void>();
  let doubleClicked: unknown[] = [];

  function clearIssues(form: HTMLFormElement): void {
    shownIssues.get(form)?.();
    shownIssues.delete(form);
  }

  async function send(form: HTMLFormElement, { method, url, data }: Submission): Promise<void> {
    const own = unshadowed(form);
    const context = method === 'GET' ? {} : { input: readInput(form, data) };
    if (method === 'GET') guard.forget(form);
    const { status, error } = await router.navigate(url, { method, context, replace: own.matches('[data-replace]') });
    if (status === 'failed') throw error;
    if (status !== 'done') return;
    clearIssues(form);
    guard.forget(form);
    if (own.matches('[data-reset]')) own.reset();
  }

  async function submit(form: HTMLFormElement, submitter: HTMLElement | null, submission: Submission): Promise<void> {
    const { method, url } = submission;
    const own = unshadowed(form);
    pending.set(form, submission);
    own.setAttribute('aria-busy', 'true');
    try {
      // This may be the stand-in of a lazy group. A preload that is aborted from the start fetches the real routes.
      if (router.match(method, url)!.methods.includes('*'))
        await router.dispatch('GET', url, { signal: AbortSignal.abort(), context: { preload: true } });
      if (router.match(method, url)) await send(form, submission);
      // A form cannot be submitted while its submit event is still being dispatched.
      else setTimeout(() => own.requestSubmit(submitter));
    } catch (error) {
      const issues = (error as StatusError | undefined)?.issues;
      clearIssues(form);
      if (issues && own.isConnected) shownIssues.set(form, showIssues(form, issues));
    }
    // A search can be sent again before it has answered.
    if (pending.get(form) !== submission) return;
    pending.delete(form);
    own.removeAttribute('aria-busy');
  }

  function onForm(event: Event): void {
    const form = event.target;
    if (!(form instanceof HTMLFormElement)) return;
    const { submitter: given } = event as SubmitEvent;
    // In happy-dom, where apps run their unit tests, a form without a submitter is its own.
    const submitter = given === form ? null : given;
    const submission = event.type === 'submit' && readSubmission(router, form, submitter);
    if (submission && router.match(submission.method, submission.url)) {
      event.preventDefault();
      // An action can be over before the second half of a double click.
      const isRepeat = isAction(pending.get(form)) || (isAction(submission) && doubleClicked.includes(submitter));
      if (!isRepeat) submit(form, submitter, submission);
    } else {
      clearIssues(form);
      guard.forget(form);
    }
  }

  function onUse(event: Event): void {
    doubleClicked = (event as UIEvent).detail > 1 ? event.composedPath() : [];
    guard.watch(event);
  }

  // UI libraries reuse a form's elements for the next page, so nothing of ours may stay on them.
  const stopRenders = router.intercept('render', ({ method, url }, next) => {
    const { pathname, search } = router.current.url;
    for (const [form] of shownIssues) clearIssues(form);
    if (method === 'GET' && url.pathname + url.search !== pathname + search) guard.forget();
    return next();
  });
  listenToForms(options.root ?? window, onUse, onForm, stopping.signal);

  return () => {
    stopping.abort();
    stopRenders();
    guard.forget();
  };
}
