import type { NavigationResult, RouterControls, StatusError } from 'myriapod';
import { keepsPage, rebuildsUnasked } from '../navigation/page-survival.js';
import { findStandIn, hasRouteAfterLoading } from '../navigation/stand-ins.js';
import { createDoubleClicks } from './double-clicks.js';
import { isGuarded } from './edits.js';
import { createFeedback } from './feedback.js';
import { unshadowed } from './form-element.js';
import { type Confirm, createGuard, type Save } from './guard.js';
import { submitNatively } from './hand-over.js';
import { listenToForms } from './listening.js';
import { type Progress, wasTurnedAway, watchActions } from './progress.js';
import { isInBackground, sendAsNavigation, sendInBackground } from './sending.js';
import { claimSubmission, isAction, type Submission } from './submission.js';

export interface FormsOptions {
  /** The element, or closed shadow root, whose forms the router takes. The default is the whole page. */
  root?: EventTarget;
  /** Asks whether to leave a form with unsaved changes. The default is the browser's `confirm`. */
  confirm?: Confirm;
}

/** A submission that has not been answered yet. */
interface InFlight extends Submission {
  save: Save;
  progress: Progress;
  /** What the user said when asked whether the action's page may replace the form. */
  mayLeave?: Promise<boolean>;
}

/** Whether the form waits for its action's answer, which can replace the page. */
const holdsPage = (submission: Submission): boolean => isAction(submission) && !isInBackground(submission);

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
  const feedback = createFeedback();
  const doubleClicks = createDoubleClicks();
  const inFlight = new Map<HTMLFormElement, InFlight>();

  function letGo(form: HTMLFormElement): void {
    feedback.clear(form);
    guard.forget(form);
  }

  function showResult({ form, save, progress }: InFlight, { status, error }: NavigationResult): void {
    if (status === 'failed') feedback.show(form, (error as StatusError | undefined)?.issues ?? []);
    if (status !== 'done' || wasTurnedAway(progress)) return;
    const own = unshadowed(form);
    const shouldReset = own.hasAttribute('data-reset') && !save.isOutdated();
    feedback.clear(form);
    save.succeed();
    if (shouldReset) own.reset();
  }

  async function send(submission: InFlight): Promise<void> {
    const { form, submitter, data, progress } = submission;
    if (findStandIn(router, submission) && !(await hasRouteAfterLoading(router, submission))) {
      letGo(form);
      submitNatively(form, submitter, data);
      return;
    }
    // A search leaves the page, and takes its fields along.
    if (!isAction(submission)) guard.forget(form);
    const report = (result: NavigationResult): void => showResult(submission, result);
    try {
      if (isInBackground(submission)) await sendInBackground(router, submission, progress, report);
      else report(await sendAsNavigation(router, submission, progress));
    } catch (error) {
      // Input that cannot be read fails as an action does.
      report({ status: 'failed', error });
    }
  }

  async function sendWhileBusy(submission: InFlight): Promise<void> {
    const { form } = submission;
    inFlight.set(form, submission);
    unshadowed(form).setAttribute('aria-busy', 'true');
    await send(submission);
    // A search can be sent again before it has answered.
    if (inFlight.get(form) !== submission) return;
    inFlight.delete(form);
    unshadowed(form).removeAttribute('aria-busy');
  }

  function isRepeat(submission: Submission): boolean {
    const earlier = inFlight.get(submission.form);
    const isSecondHalf = doubleClicks.isSecondHalf(submission.submitter);
    return (!!earlier && holdsPage(earlier)) || (isAction(submission) && isSecondHalf);
  }

  function onSubmit(form: HTMLFormElement, event: SubmitEvent): void {
    // In happy-dom, where apps run their unit tests, a form without a submitter is its own.
    const submitter = event.submitter === form ? null : event.submitter;
    const submission = claimSubmission(router, form, submitter);
    if (!submission) {
      letGo(form);
      return;
    }
    event.preventDefault();
    if (isRepeat(submission)) return;
    sendWhileBusy({ ...submission, save: guard.beginSave(form), progress: { hasActed: false, wasRedirected: false } });
  }

  function onUse(event: Event): void {
    if (event.type === 'click') doubleClicks.note(event as UIEvent);
    guard.watch(event);
  }

  /** The page that answers an action would take the place of what was never saved, or was typed since. */
  const wouldLoseInput = (sent: InFlight): boolean =>
    holdsPage(sent) && isGuarded(sent.form) && (sent.save.isOutdated() || wasTurnedAway(sent.progress));

  /** UI libraries reuse a form's elements for the next page, so nothing of ours may stay on them. */
  function leavePage(method: string, to: URL): void {
    const from = router.current.url;
    feedback.clearAll();
    if (method === 'GET' && to.pathname + to.search !== from.pathname + from.search) guard.forgetAll();
  }

  const stopRenders = router.intercept('render', (context, next) => {
    const { method, url } = context;
    if (method === 'GET' && keepsPage(router, context)) {
      // Data that is a little old does less harm than a lost draft.
      return rebuildsUnasked(router, context) && guard.hasUnsaved() ? undefined : next();
    }
    function render(): unknown {
      leavePage(method, url);
      return next();
    }
    const sent = [...inFlight.values()].find(wouldLoseInput);
    if (!sent) return render();
    // Pending content is drawn before its page, and one answer serves for both.
    sent.mayLeave ??= guard.mayLeave(sent.form);
    return sent.mayLeave.then((yes) => yes && render());
  });
  const stopActions = watchActions(router);
  listenToForms(options.root ?? window, { onUse, onSubmit, onReset: letGo }, stopping.signal);

  return () => {
    stopping.abort();
    stopRenders();
    stopActions();
    feedback.clearAll();
    guard.forgetAll();
  };
}
