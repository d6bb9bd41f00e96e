// What the stages know of modal routes. The work is in `views/modal.ts`, which only an app with such a route imports.
import type { Cancellation } from '../router/cancellation.js';
import type { Modal } from '../router/group-types.js';
import type { Entry, Table } from '../router/table.js';
import type { NavigationRequest } from './navigation.js';
import type { Render } from './router-types.js';
import type { Content, Page } from './screen.js';
import type { RouterState } from './state.js';

export interface ModalSupport extends Modal {
  /** Whether there is a page for this modal route to open over. */
  canOpen(state: RouterState, request: NavigationRequest, entry: Entry): boolean;
  /** Loads the page under a modal again. */
  refreshBeneath(table: Table, content: Content, cancellation: Cancellation): Promise<Content>;
  /** Opens a dialog that a component has made, and gives the function that closes it. */
  openDialog(state: RouterState, dialog: HTMLDialogElement): () => void;
  /** For the DOM outlet: gives the function that draws a modal in a dialog beside it, or takes the dialog away. */
  createDrawer(state: RouterState, outlet: Element, render: Render | undefined): (modal: Page | undefined) => void;
}

/** Whether a route's answer goes into a dialog over the page on show. Otherwise it is a page. */
export function opensAsModal(state: RouterState, request: NavigationRequest, entry: Entry, method: string): boolean {
  // An action answers where its form is.
  if (method !== 'GET') return state.screen?.modal !== undefined;
  if (!entry.modal) return false;
  state.modals = entry.modal as ModalSupport;
  return state.modals.canOpen(state, request, entry);
}
