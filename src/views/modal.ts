import { contentOf } from '../navigation/compose.js';
import type { ModalSupport } from '../navigation/modal.js';
import { isInPlace, type NavigationRequest } from '../navigation/navigation.js';
import type { Render } from '../navigation/router-types.js';
import type { Content, Page } from '../navigation/screen.js';
import type { RouterState } from '../navigation/state.js';
import type { Cancellation } from '../router/cancellation.js';
import type { Modal } from '../router/group-types.js';
import { runPipeline } from '../router/pipeline.js';
import type { Entry, Table } from '../router/table.js';
import { showDialog } from './dialog.js';
import { createSlot, fill, release, type Slot } from './slot.js';

function canOpen({ screen, visits, history }: RouterState, request: NavigationRequest, entry: Entry): boolean {
  if (!screen || request.kind === 'start') return false;
  if (isInPlace(request)) return screen.modal !== undefined;
  if (request.isRevisit) {
    const visit = visits.find(history.key);
    return visit !== undefined && visit.depth > 0 && visit.pageId === visits.latest.pageId;
  }
  if (screen.modal) return true;
  // It needs a finished page of another route under it, whose entry stays for Back to return to.
  return screen.page.status === 200 && screen.current.route !== entry.route && !request.options.replace;
}

/** If that gives no page, the old one stays. */
async function refreshBeneath(table: Table, content: Content, cancellation: Cancellation): Promise<Content> {
  const { request } = content.page.run;
  if (request.method !== 'GET') return content;
  const screen = { isRefresh: true, keptLayouts: () => [], opensAsModal: () => false, onProgress() {} };
  const outcome = await runPipeline(table, { ...request, cancellation, screen });
  return outcome.kind === 'answer' ? { ...contentOf(undefined, outcome), modal: content.modal } : content;
}

function openDialog({ history, visits, position }: RouterState, dialog: HTMLDialogElement): () => void {
  // Closing goes back to the page, past the entries of all the modals that were opened since.
  return showDialog(dialog, () => position.offset === 0 && history.go(-visits.latest.depth));
}

function createDrawer(
  state: RouterState,
  outlet: Element,
  render: Render | undefined,
): (modal: Page | undefined) => void {
  let slot: Slot | undefined;
  let close: (() => void) | undefined;

  function remove(): void {
    close?.();
    if (slot) release(slot);
    slot?.outlet.remove();
    slot = undefined;
    close = undefined;
  }

  return (page) => {
    if (!page) return remove();
    if (!slot) {
      slot = createSlot(document.createElement('dialog'), render);
      outlet.after(slot.outlet);
    }
    fill(slot, page.content, page.run.context);
    // After the content, so that the dialog finds something to focus.
    close ??= openDialog(state, slot.outlet as HTMLDialogElement);
  };
}

const support: ModalSupport = { opensOverPage: true, canOpen, refreshBeneath, openDialog, createDrawer };

/**
 * As a route's option, opens it in a dialog over the page that links to it. On a reload it is a page of its own.
 *
 * @example
 * router.get('/photos/{id}', { modal }, ({ params }) => renderPhoto(params.id));
 */
export const modal: Modal = support;
