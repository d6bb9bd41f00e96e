// The two ways in which the router sends a form.
import { type DispatchResult, type NavigationResult, type RouterControls, StatusError } from 'myriapod';
import { submitInBackground } from '../navigation/submissions.js';
import { unshadowed } from './form-element.js';
import { formError } from './form-error.js';
import { contextFor, type Progress } from './progress.js';
import { readInput } from './read-input.js';
import { isAction, type Submission } from './submission.js';

export const isInBackground = (submission: Submission): boolean =>
  isAction(submission) && unshadowed(submission.form).hasAttribute('data-background');

export function sendAsNavigation(
  router: RouterControls,
  submission: Submission,
  progress: Progress,
): Promise<NavigationResult> {
  const { form, method, url } = submission;
  const replace = unshadowed(form).hasAttribute('data-replace');
  if (!isAction(submission)) return router.navigate(url, { replace });

  const context = contextFor(readInput(submission), progress);
  const stop = router.on('redirect', () => {
    progress.wasRedirected = true;
  });
  return router.navigate(url, { method, context, replace }).finally(stop);
}

/** It reports as soon as the action has answered, and settles once the page has loaded again. */
export function sendInBackground(
  router: RouterControls,
  submission: Submission,
  progress: Progress,
  report: (result: NavigationResult) => void,
): Promise<unknown> {
  const { method, url } = submission;
  return submitInBackground(router, url, method, contextFor(readInput(submission), progress), (result) => {
    progress.wasRedirected = result.location !== undefined;
    report(forForm(result));
  });
}

/** No error page is shown, so each failure becomes a message on the form. Only a `StatusError`'s text is for the user. */
function forForm({ status, error }: DispatchResult): NavigationResult {
  if (status < 400) return { status: 'done' };
  if (error instanceof StatusError && error.issues) return { status: 'failed', error };
  const message = error instanceof StatusError && status < 500 ? error.message : 'Something went wrong';
  return { status: 'failed', error: formError(message, status) };
}
