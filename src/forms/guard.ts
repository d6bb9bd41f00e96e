import type { RouterControls } from 'myriapod';
import { staysUnderModal } from '../navigation/page-survival.js';
import { formOf, guardedFormsNear, isGuarded, type Use, useOf } from './edits.js';
import { unshadowed } from './form-element.js';
import { snapshotOf } from './snapshot.js';

export type Confirm = (question: string) => boolean | Promise<boolean>;

/** One submission of a form, from when it is sent. */
export interface Save {
  /** Whether the user has changed the form since. It is kept track of for `data-guard` and `data-reset` alone. */
  isOutdated(): boolean;
  /** What was sent is saved. Later changes are not. */
  succeed(): void;
}

export interface Guard {
  /** Takes the user's events, before the page's own listeners do. */
  watch(event: Event): void;
  beginSave(form: HTMLFormElement): Save;
  hasUnsaved(): boolean;
  /** Asks the form's question. */
  mayLeave(form: HTMLFormElement): Promise<boolean>;
  /** The form's changes are given up, or are in the browser's hands. */
  forget(form: HTMLFormElement): void;
  forgetAll(): void;
}

const DEFAULT_QUESTION = 'Leave without saving your changes?';

/** Asks before leaving a `<form data-guard>` that differs from how the user found it, or from what was last saved. */
export function createGuard(router: RouterControls, confirm: Confirm): Guard {
  // Not `defaultValue`: UI libraries fill fields by property, or write what is typed back to the attribute.
  let baselines = new WeakMap<HTMLFormElement, string | undefined>();
  /** The guarded forms that the user has begun to work on. Their baselines stay as they are. */
  const inUse = new Set<HTMLFormElement>();
  /** For all forms, since `data-reset` must not wipe an edit either. */
  const editCounts = new WeakMap<HTMLFormElement, number>();
  let unblock: (() => void) | undefined;

  const isUnsaved = (form: HTMLFormElement): boolean =>
    unshadowed(form).isConnected && snapshotOf(form) !== baselines.get(form);

  const mayLeave = async (form: HTMLFormElement): Promise<boolean> =>
    confirm(unshadowed(form).dataset.guard || DEFAULT_QUESTION);

  function shouldBlock({ to }: { to?: URL }): boolean | Promise<boolean> {
    const form = [...inUse].find((used) => isUnsaved(used) && !(to && staysUnderModal(router, used)));
    if (!form) return false;
    // When the document unloads, the browser asks a question of its own.
    return to ? mayLeave(form).then((yes) => !yes) : true;
  }

  function protect(form: HTMLFormElement): void {
    inUse.add(form);
    // A blocker listens for unloading, which keeps a page out of some back/forward caches, so it comes late.
    unblock ??= router.block(shouldBlock);
  }

  function forget(form: HTMLFormElement): void {
    inUse.delete(form);
    baselines.delete(form);
    if (inUse.size > 0) return;
    unblock?.();
    unblock = undefined;
  }

  function noteUse(form: HTMLFormElement, use: Use): void {
    if (use === 'edits' || use === 'operates') editCounts.set(form, (editCounts.get(form) ?? 0) + 1);
    if (!isGuarded(form) || inUse.has(form)) return;
    if (use !== 'edits') baselines.set(form, snapshotOf(form));
    if (use !== 'arrives') protect(form);
  }

  /** Most buttons outside a form have nothing to do with it, so it is in use only if this one has changed it. */
  function noteClickOutside(form: HTMLFormElement): void {
    noteUse(form, 'arrives');
    setTimeout(() => {
      if (baselines.has(form) && isUnsaved(form)) protect(form);
    });
  }

  return {
    forget,
    mayLeave,
    hasUnsaved: () => [...inUse].some(isUnsaved),
    forgetAll() {
      inUse.forEach(forget);
      baselines = new WeakMap();
    },
    watch(event) {
      const form = formOf(event);
      const use = useOf(event);
      if (form && use) noteUse(form, use);
      else if (use) guardedFormsNear(event).forEach(noteClickOutside);
    },
    beginSave(form) {
      const editCount = editCounts.get(form);
      const sent = unshadowed(form).matches('[data-guard],[data-reset]') ? snapshotOf(form) : undefined;
      // The action itself may empty or refill the form, and that is no edit.
      const isOutdated = (): boolean =>
        sent !== undefined && editCounts.get(form) !== editCount && snapshotOf(form) !== sent;
      return {
        isOutdated,
        succeed() {
          if (inUse.has(form) && isOutdated()) baselines.set(form, sent);
          else forget(form);
        },
      };
    },
  };
}
