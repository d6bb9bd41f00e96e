import type { Issue } from 'myriapod';
import { unshadowed } from './form-element.js';
import { complaintsOf } from './issues.js';
import { showMessage } from './message.js';

/** The messages that forms have on show. */
export interface Feedback {
  /** Replaces the form's messages with one beside each field that has issues, and focuses the first. */
  show(form: HTMLFormElement, issues: readonly Issue[]): void;
  clear(form: HTMLFormElement): void;
  clearAll(): void;
}

export function createFeedback(): Feedback {
  const cleanUps = new Map<HTMLFormElement, () => void>();

  function clear(form: HTMLFormElement): void {
    cleanUps.get(form)?.();
    cleanUps.delete(form);
  }

  function show(form: HTMLFormElement, issues: readonly Issue[]): void {
    const own = unshadowed(form);
    clear(form);
    if (!own.isConnected) return;
    const messages = complaintsOf(form, issues).map((complaint) => showMessage(form, complaint));

    // A UI library knows nothing of the messages, and may move or remove a field, or the form, at any time.
    const observer = new MutationObserver(() => {
      if (own.isConnected) for (const message of messages) message.follow();
      else clear(form);
      // The changes just made need no second look.
      observer.takeRecords();
    });
    observer.observe(own.getRootNode(), { subtree: true, childList: true, attributeFilter: ['name'] });
    cleanUps.set(form, () => {
      observer.disconnect();
      for (const message of messages) message.remove();
    });
    messages[0]?.focus();
  }

  return {
    show,
    clear,
    clearAll() {
      for (const form of cleanUps.keys()) clear(form);
    },
  };
}
