// Who the keyboard belongs to, in a page that is not the game's own.

const FIELDS = 'input, textarea, select, video, audio, iframe';
const DIALOGS = 'dialog, [role=dialog], [role=alertdialog]';

/** An element and all around it, innermost first, through slots and shadow roots. */
function ancestryOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...ancestryOf(parent)] : [element];
}

/** The element that has the focus, inside whatever shadow roots. */
export function focusedElement(): Element {
  let element = document.activeElement ?? document.body;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const isInDialog = (root: Element) => ancestryOf(root).some((element) => element.matches(DIALOGS));

/** A game has the keys while it is on screen, unless they are meant for a field, another game or a dialog over it. */
export function hasKeys(root: HTMLElement, target = focusedElement()): boolean {
  const { top, bottom, height } = root.getBoundingClientRect();
  if (height === 0 || bottom < 0 || top > innerHeight) return false;
  if (root.contains(target)) return true;
  const middle = (top + bottom) / 2;
  if (root.dataset.gameState !== 'playing' && (middle <= 0 || middle >= innerHeight)) return false;
  if ((target as HTMLElement).isContentEditable || target.matches(FIELDS)) return false;

  const around = ancestryOf(root);
  const isForeign = (element: Element) => !around.includes(element) && element.matches(`${DIALOGS}, .myriapod-game`);
  const modals = Array.from(document.querySelectorAll('dialog:modal'));
  const isCovered = modals.length > 0 && !modals.some((modal) => around.includes(modal));
  return !isCovered && !ancestryOf(target).some(isForeign);
}
