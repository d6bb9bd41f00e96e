import type { RouterControls } from 'myriapod';

export interface Flash<Message = string> {
  /** Set it in an action, and read it in the handler of the page that follows. After that page it is `undefined`. */
  message: Message | undefined;
}

/**
 * Holds a message for the next page alone. It is kept in no history entry, so Back and reload do not bring it back.
 *
 * @example
 * const flash = createFlash(router);
 * router.post('/notes', () => {
 *   flash.message = 'Saved.';
 *   return redirect('/notes');
 * });
 * router.get('/notes', () => flash.message ?? 'Notes');
 */
export function createFlash<Message = string>(router: RouterControls): Flash<Message> {
  const flash: Flash<Message> = { message: undefined };
  router.subscribe(({ status }) => {
    // A status below 200 is that of `pending` content, and the page is still to come.
    if (status >= 200) flash.message = undefined;
  });
  return flash;
}
