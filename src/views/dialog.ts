import { tryToFocus } from '../navigation/document/focus-targets.js';

const HEADINGS = 'h1,h2,h3';

/**
 * Shows a modal route's dialog, and gives the function that closes it. Escape, a click on the backdrop and a
 * `<form method="dialog">` only ask to close it: it goes when the history has moved, which a blocker can refuse.
 */
export function showDialog(dialog: HTMLDialogElement, askToClose: () => void): () => void {
  const stopping = new AbortController();
  const { signal } = stopping;
  let wasPressedOutside = false;

  const isOutside = ({ target, clientX, clientY }: MouseEvent): boolean => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
  };
  const nameAfterHeading = (): void =>
    dialog.setAttribute('aria-label', dialog.querySelector(HEADINGS)?.textContent ?? document.title);

  /** Content that takes the place of the focused one is read out from its start, as a new page is. */
  function onContent(): void {
    nameAfterHeading();
    const focused = (dialog.getRootNode() as Document | ShadowRoot).activeElement;
    if (focused !== dialog && dialog.contains(focused)) return;
    [...dialog.querySelectorAll('[autofocus]'), ...dialog.querySelectorAll(HEADINGS)].some(tryToFocus);
  }

  const onCancel = (event: Event): void => {
    // A file field that is dismissed has a `cancel` too. And a second Escape cannot be prevented, but ends in `close`.
    if (event.target !== dialog || !event.cancelable) return;
    event.preventDefault();
    askToClose();
  };
  const onClose = (): void => {
    if (dialog.open) return;
    dialog.showModal();
    askToClose();
  };
  // Selecting text can end outside the dialog, and that is no click on the backdrop.
  const onPress = (event: MouseEvent): void => {
    wasPressedOutside = isOutside(event);
  };
  dialog.addEventListener('cancel', onCancel, { signal });
  dialog.addEventListener('close', onClose, { signal });
  dialog.addEventListener('pointerdown', onPress, { signal });
  dialog.addEventListener('click', (event) => wasPressedOutside && isOutside(event) && askToClose(), { signal });

  const observer = new MutationObserver(onContent);
  observer.observe(dialog, { childList: true, subtree: true, characterData: true });
  nameAfterHeading();
  dialog.setAttribute('data-modal', '');
  dialog.showModal();

  return () => {
    stopping.abort();
    observer.disconnect();
    dialog.close();
  };
}
