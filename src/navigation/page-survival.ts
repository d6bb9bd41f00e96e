// Tells forms which navigations leave the page, and so the forms on it, where they are.
import type { Context } from '../router/context.js';
import { runOf } from '../router/run.js';
import { coreOf } from './core.js';
import type { RouterControls } from './router-types.js';
import { isBoundForModal } from './stages/ask-blockers.js';

/** Whether a context is about to be drawn for a refresh, or for a modal that opens or closes over the page. */
export function keepsPage(router: RouterControls, context: Context): boolean {
  const { screen } = coreOf(router).state;
  const { request } = runOf(context);
  const wasRedirected = request.chain.length > 0 && context.route !== router.current.route;
  if (request.screen?.isRefresh && !wasRedirected) return true;
  return context.isModal === true || (screen?.modal !== undefined && context === screen.page.run.context);
}

/** Whether it is a reload that nobody asked for, in an app with no library to keep what is typed in the page's fields. */
export function rebuildsUnasked(router: RouterControls, context: Context): boolean {
  const { display, options, navigator } = coreOf(router);
  const { cancellation } = runOf(context).request;
  const navigation = navigator.live.find(({ canceller }) => canceller === cancellation);
  return !display && !options.render && navigation?.request.kind === 'revalidate';
}

/** Whether the navigation that the blockers are asked about only closes or changes the modal over an element. */
export function staysUnderModal(router: RouterControls, element: Element): boolean {
  const { state, navigator } = coreOf(router);
  const request = navigator.pending?.request;
  if (!request || !state.screen?.modal || Element.prototype.closest.call(element, 'dialog[data-modal]')) return false;
  return request.kind === 'close modal' || isBoundForModal(state, request);
}
