// Tells from the user's events which forms they may be changing. What a script fills in by itself is no edit.
import { unshadowed } from './form-element.js';

/** What an event means for a form. */
export type Use =
  /** The user has come to the form, and it is still as they found it. */
  | 'arrives'
  /** The user has pressed a key or a submit button, whose listeners may change the form. */
  | 'presses'
  /** The user works a widget, such as a button that adds a row, which changes the form without an `input` event. */
  | 'operates'
  /** A value has changed already. */
  | 'edits';

const NATIVE_FIELD = 'textarea,select,option,input:not([type=button],[type=submit],[type=image],[type=reset])';

/** The form that an event's target belongs to, or lies in. */
export function formOf(event: Event): HTMLFormElement | undefined {
  const path = event.composedPath();
  const owners = path.map((node) => (node instanceof HTMLFormElement ? node : (node as HTMLInputElement).form));
  return owners.find((owner) => owner instanceof HTMLFormElement) ?? undefined;
}

const buttonOf = (event: Event): HTMLButtonElement | HTMLInputElement | undefined =>
  event.composedPath().find((node) => node instanceof HTMLButtonElement || node instanceof HTMLInputElement);

export function useOf(event: Event): Use | undefined {
  const { type } = event;
  if (type === 'input') return 'edits';
  if (type === 'focusin' || type === 'beforeinput') return 'arrives';
  if (type === 'keydown') return (event as KeyboardEvent).key === 'Tab' ? 'arrives' : 'presses';
  if (type === 'drop') return 'operates';

  const [target] = event.composedPath();
  const isOnField = target instanceof Element && Element.prototype.matches.call(target, NATIVE_FIELD);
  // By the time of its click, a checkbox has changed already.
  if (isOnField) return type === 'click' ? undefined : 'arrives';
  return /^(submit|image)$/.test(buttonOf(event)?.type ?? '') ? 'presses' : 'operates';
}

/** The guarded forms that a click on a button outside them, such as one in a toolbar, could change. */
export function guardedFormsNear(event: Event): HTMLFormElement[] {
  const root = event.type === 'click' ? (buttonOf(event)?.getRootNode() as ParentNode | undefined) : undefined;
  return [...(root?.querySelectorAll<HTMLFormElement>('form[data-guard]') ?? [])];
}

export const isGuarded = (form: HTMLFormElement): boolean => unshadowed(form).hasAttribute('data-guard');
