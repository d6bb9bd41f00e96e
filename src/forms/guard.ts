import type { RouterControls } from 'myriapod';
import { unshadowed } from './form-element.js';
import { queryOf } from './submission.js';

export interface Guard {
  /** Takes the events that come before an edit, and `input`. */
  watch(event: Event): void;
  /** The form's changes are saved or given up. Without a form: those of all. */
  forget(form?: HTMLFormElement): void;
}

export type Confirm = (question: string) => boolean | Promise<boolean>;

const snapshot = (form: HTMLFormElement): string => queryOf(new FormData(form));

/** Asks before leaving a `<form data-guard>` that differs from how the user found it. */
export function createGuard(router: RouterControls, mayLeave: Confirm): Guard {
  // Not `defaultValue`: UI libraries fill fields by property, or write what is typed back to the attribute.
  const found = new WeakMap<HTMLFormElement, string>();
  const edited = new Set<HTMLFormElement>();
  let unblock: (() => void) | undefined;

  function shouldBlock({ to }: { to?: URL }): boolean | Promise<boolean> {
    const form = [...edited].find((form) => unshadowed(form).isConnected && snapshot(form) !== found.get(form));
    if (!(form && to)) return !!form;
    const question = unshadowed(form).dataset.guard || 'Leave without saving your changes?';
    return Promise.resolve(mayLeave(question)).then((yes) => !yes);
  }

  return {
    watch(event) {
      const { form } = event.target as HTMLInputElement;
      if (!(form instanceof HTMLFormElement && unshadowed(form).matches('[data-guard]')) || edited.has(form)) return;
      if (event.type === 'input') {
        edited.add(form);
        // A blocker listens for unloading, which keeps a page out of some back/forward caches, so it comes late.
        unblock ??= router.block(shouldBlock);
      } else if (event.type !== 'click') found.set(form, snapshot(form));
    },
    forget(form) {
      for (const one of form ? [form] : edited) {
        edited.delete(one);
        found.delete(one);
      }
      if (!edited.size) unblock = void unblock?.();
    },
  };
}
