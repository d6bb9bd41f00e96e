const USER_EVENTS = ['pointerdown', 'focusin', 'keydown', 'click', 'drop', 'beforeinput', 'input'];

export interface FormListeners {
  /** Hears of what the user does, before the page's own listeners do. */
  onUse(event: Event): void;
  /** These two hear of an event after the page's own listeners, unless one of those has prevented it. */
  onSubmit(form: HTMLFormElement, event: SubmitEvent): void;
  onReset(form: HTMLFormElement): void;
}

/**
 * `submit` and `reset` do not leave a shadow root, but the events that lead up to them do. So each root that the user
 * enters gets listeners of its own.
 */
export function listenToForms(root: EventTarget, listeners: FormListeners, signal: AbortSignal): void {
  function listen(target: EventTarget): void {
    for (const type of USER_EVENTS) target.addEventListener(type, onUserEvent, { signal, capture: true });
    for (const type of ['submit', 'reset']) target.addEventListener(type, onFormEvent, { signal });
  }

  function onUserEvent(event: Event): void {
    const path = event.composedPath();
    for (const node of path.slice(0, path.indexOf(root))) if (node instanceof ShadowRoot) listen(node);
    listeners.onUse(event);
  }

  function onFormEvent(event: Event): void {
    const { target: form, currentTarget } = event;
    // A slotted form's event passes a shadow root on its way to the page's listeners, which may yet prevent it.
    const isLastStop = currentTarget === root || currentTarget === event.composedPath().at(-1);
    if (!isLastStop || event.defaultPrevented || !(form instanceof HTMLFormElement)) return;
    if (event.type === 'submit') listeners.onSubmit(form, event as SubmitEvent);
    else listeners.onReset(form);
  }

  listen(root);
}
