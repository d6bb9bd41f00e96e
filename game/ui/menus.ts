import { capitalized, element } from './element.js';
import { activeElement } from './frame.js';

interface Card {
  title: string;
  picture?: HTMLElement;
  detail?: string;
  figures: Record<string, number | undefined>;
  actions: (HTMLElement | false)[];
}

/** The panel of a pause or an ending. Its first action is the main one. */
export function card({ title, picture, detail, figures, actions }: Card): HTMLElement {
  const known = Object.entries(figures).filter(([, value]) => value !== undefined);
  const panel = element(
    'div',
    'mg-card',
    picture,
    element('p', 'mg-title', title),
    detail && element('p', 'mg-detail', detail),
    element(
      'dl',
      '',
      ...known.map(([name, value]) => element('div', '', element('dt', '', name), element('dd', '', `${value}`))),
    ),
    element('div', 'mg-actions', ...actions),
  );
  panel.setAttribute('role', 'group');
  panel.setAttribute('aria-label', title);
  return panel;
}

/** Presses the menu's action that has the focus, or else its main one. */
export function pressAction(menu: HTMLElement): void {
  const actions = Array.from(menu.querySelectorAll<HTMLElement>('.mg-action'));
  (actions.find((action) => action === activeElement(menu)) ?? actions[0])?.click();
}

/** Moves the focus along the menu's actions. Keys that were meant for the game, while it fades in, do not count. */
export function moveFocus(menu: HTMLElement, direction: number): void {
  if (menu.getAnimations().length > 0) return;
  const actions = Array.from(menu.querySelectorAll<HTMLElement>('.mg-action'));
  const at = actions.indexOf(activeElement(menu) as HTMLElement);
  actions.at((at + (direction === 1 || direction === 2 ? 1 : -1)) % actions.length)?.focus();
}

/** A row of buttons of which one is pressed. Radio buttons would take the arrow keys from the game. */
export function choice<Value extends string>(
  label: string,
  values: readonly Value[],
  chosen: Value,
  choose: (value: Value) => void,
): HTMLElement {
  const buttons = values.map((value) => {
    const onclick = () => {
      mark(value);
      choose(value);
    };
    return element('button', { type: 'button', onclick }, capitalized(value));
  });

  function mark(value: Value): void {
    for (const [index, button] of buttons.entries()) button.setAttribute('aria-pressed', `${values[index] === value}`);
  }

  const row = element('div', 'mg-choice', ...buttons);
  row.setAttribute('role', 'group');
  row.setAttribute('aria-label', label);
  mark(chosen);
  return row;
}

export function startHint(extra?: string): HTMLElement {
  const keys = element('span', 'mg-for-keys', 'Press an arrow key or WASD to start');
  const touch = element('span', 'mg-for-touch', 'Swipe to start');
  return element('p', 'mg-hint', keys, touch, extra && element('small', '', extra));
}
