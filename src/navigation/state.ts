import type { RouterHistory } from '../history/history.js';
import { createHookList, type HookList, notify } from '../router/hooks.js';
import { readQuery } from '../router/query.js';
import type { Table } from '../router/table.js';
import type { Presenter } from './document/presenter.js';
import type { ModalSupport } from './modal.js';
import { createPosition, type Position } from './position.js';
import { type Current, PENDING_STATUS, type Screen } from './screen.js';
import { createVisits, type Visits } from './visits.js';

/** `to` is absent when the document is about to unload. */
export type ShouldBlock = (move: { from: URL; to?: URL }) => boolean | Promise<boolean>;

/** What outlasts a navigation. The stages read it, and `commit` changes it. */
export interface RouterState {
  readonly table: Table;
  readonly history: RouterHistory;
  readonly position: Position;
  readonly visits: Visits;
  readonly blockers: HookList<ShouldBlock>;
  readonly subscribers: HookList<(current: Current) => void>;
  readonly pendingDelay: number;
  current: Current;
  /** What the subscribers last heard of. */
  published: Current;
  /** Absent before the first page. */
  screen?: Screen;
  /** Absent unless the router runs in a document. */
  presenter?: Presenter;
  /** Absent until a modal route has been matched. */
  modals?: ModalSupport;
  /** Goes up whenever all that has been loaded is out of date. */
  dataVersion: number;
  /** The version at which the screen's loaders began. */
  shownVersion: number;
  /** Until this time, an unloading is one that the blockers have agreed to already. */
  mayUnloadUntil: number;
  /** If the document was made by a reload, its path, until a page has loaded there. */
  reloadedAt?: string;
}

export function createState(table: Table, history: RouterHistory, pendingDelay = 150): RouterState {
  const { url } = history;
  const current = { url, params: {}, query: readQuery(url), status: 0 };
  return {
    table,
    history,
    position: createPosition(history),
    visits: createVisits(),
    blockers: createHookList(),
    subscribers: createHookList(),
    pendingDelay,
    current,
    published: current,
    dataVersion: 0,
    shownVersion: 0,
    mayUnloadUntil: 0,
  };
}

export const showsPending = ({ current }: RouterState): boolean => current.status === PENDING_STATUS;

/** From now on no layout is kept, and a page that began to load earlier loads again once it is on show. */
export function markOutOfDate(state: RouterState): void {
  state.dataVersion++;
}

export const isOutOfDate = (state: RouterState): boolean => state.shownVersion < state.dataVersion;

/** Tells the subscribers of `current`, unless they know it. */
export function publish(state: RouterState): void {
  if (state.published === state.current) return;
  state.published = state.current;
  notify(state.subscribers, state.current);
}
