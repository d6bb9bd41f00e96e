// Gives a submission back to the browser after the router has read it, so that the page still hears of it only once.
import { unshadowed } from './form-element.js';

/** Keeps the form's next event of this type from the page's listeners. */
function takeNext<Taken extends Event>(form: HTMLFormElement, type: string, onTaken?: (event: Taken) => void): void {
  const root = unshadowed(form).getRootNode();
  const listening = new AbortController();
  function take(event: Event): void {
    if (event.target !== form) return;
    listening.abort();
    event.stopImmediatePropagation();
    onTaken?.(event as Taken);
  }
  (root === document ? window : root).addEventListener(type, take, { capture: true, signal: listening.signal });
  // The event comes within this task, or not at all.
  setTimeout(() => listening.abort());
}

/** Has the browser send the entries that were read already, and not ask the `formdata` listeners for them again. */
export function reuseEntries(form: HTMLFormElement, data: FormData): void {
  takeNext<FormDataEvent>(form, 'formdata', ({ formData }) => {
    // Only the browser knows which encoding it is about to use.
    const charset = formData.get('_charset_');
    for (const name of new Set(formData.keys())) formData.delete(name);
    for (const [name, value] of data) formData.append(name, name === '_charset_' ? (charset ?? value) : value);
  });
}

/** Has the browser send a submission whose `submit` event the router has prevented. */
export function submitNatively(form: HTMLFormElement, submitter: HTMLElement | null, data: FormData): void {
  // A form cannot be submitted while its submit event is still being dispatched.
  setTimeout(() => {
    const isStillThere = (submitter as HTMLButtonElement | null)?.form === form;
    takeNext(form, 'submit');
    reuseEntries(form, data);
    unshadowed(form).requestSubmit(isStillThere ? submitter : null);
  });
}
