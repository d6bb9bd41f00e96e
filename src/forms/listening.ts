const BEFORE_SUBMIT = ['pointerdown', 'focusin', 'keydown', 'click', 'beforeinput', 'input'];

/**
 * `submit` and `reset` do not leave a shadow root, but the events that lead up to them do. So each root that the user
 * enters gets listeners of its own. `onUse` hears of those events, and `onForm` of the two.
 */
export function listenToForms(
  root: EventTarget,
  onUse: (event: Event) => void,
  onForm: (event: Event) => void,
  signal: AbortSignal,
): void {
  function listen(target: EventTarget): void {
    for (const type of BEFORE_SUBMIT) target.addEventListener(type, enter, { signal, capture: true });
    for (const type of ['submit', 'reset']) target.addEventListener(type, leave, { signal });
  }
  function enter(event: Event): void {
    const path = event.composedPath();
    for (const node of path.slice(0, path.indexOf(root))) if (node instanceof ShadowRoot) listen(node);
    onUse(event);
  }
  // The app's listeners go first, so that they can prevent the event. A slotted form passes a root on its way to them.
  function leave(event: Event): void {
    const { currentTarget } = event;
    if (!event.defaultPrevented && (currentTarget === root || currentTarget === event.composedPath().at(-1)))
      onForm(event);
  }
  listen(root);
}
