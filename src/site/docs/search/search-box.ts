import { html, render, type TemplateResult } from 'lit-html';
import type { UrlOf } from '../manual.js';
import { LOADING, resultsFor, resultsList } from './results.js';
import type { Search } from './search-index.js';
import './search.css';

const isApple = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

/** The button and its dialog. `startSearchBox` makes them work. */
export const searchBox = (): TemplateResult => html`
  <button class="search-button" type="button" aria-haspopup="dialog" aria-keyshortcuts="Control+K Meta+K">
    <svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="8.5" cy="8.5" r="6" /><path d="M13 13l5 5" /></svg>
    Search
    <kbd aria-hidden="true">${isApple() ? '⌘K' : 'Ctrl K'}</kbd>
  </button>
  <dialog class="search" aria-label="Search the docs">
    <div class="search-bar" role="search">
      <input
        type="search"
        aria-label="Search the docs"
        placeholder="Search the docs"
        maxlength="100"
        enterkeyhint="go"
        autocomplete="off"
        autocapitalize="none"
        spellcheck="false"
      />
      <button type="button">Close</button>
    </div>
    <div class="search-results"></div>
  </dialog>
`;

const fetchSearch = (): Promise<Search | undefined> =>
  import('./search-docs.js').then(
    ({ searchDocs }) => searchDocs,
    () => undefined,
  );

/** The arrow keys move real focus, round the field and the links, so that a screen reader follows. */
function moveFocus(dialog: HTMLDialogElement, step: 1 | -1): void {
  const stops = [...dialog.querySelectorAll<HTMLElement>('input, a')];
  const from = Math.max(0, stops.indexOf(document.activeElement as HTMLElement));
  stops.at((from + step) % stops.length)!.focus();
}

/** Starts the `searchBox` inside an element, and gives the function that stops it. */
export function startSearchBox(container: Element, urlOf: UrlOf): () => void {
  const button = container.querySelector<HTMLButtonElement>('.search-button')!;
  const dialog = container.querySelector<HTMLDialogElement>('.search')!;
  const field = dialog.querySelector('input')!;
  const output = dialog.querySelector<HTMLElement>('.search-results')!;
  let fetched: Promise<Search | undefined> | undefined;

  async function showResults(): Promise<void> {
    fetched ??= fetchSearch();
    const search = await fetched;
    render(resultsList(resultsFor(search, field.value.trim()), urlOf), output);
    output.scrollTop = 0;
  }

  function open(): void {
    if (!dialog.open) dialog.showModal();
    field.focus();
    field.select();
    showResults();
  }

  async function followBestHit(): Promise<void> {
    // Enter can come before the index has arrived.
    await showResults();
    if (dialog.open) output.querySelector('a')?.click();
  }

  function onKeyInDialog(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') moveFocus(dialog, 1);
    else if (event.key === 'ArrowUp') moveFocus(dialog, -1);
    else if (event.key === 'Enter' && event.target === field) followBestHit();
    // A search field would take the first Escape to clear itself.
    else if (event.key === 'Escape') dialog.close();
    else return;
    event.preventDefault();
  }

  /** It runs before the router sees a link's click, so the new page can take the focus. */
  function onClickInDialog({ target, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    const isOnBackdrop = target === dialog;
    const opensNewTab = ctrlKey || metaKey || shiftKey;
    if (isOnBackdrop || ((target as Element).closest('a, button') && !opensNewTab)) dialog.close();
  }

  function onShortcut(event: KeyboardEvent): void {
    // On a layout without Latin letters, the key's place counts.
    const isK = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'k' : event.code === 'KeyK';
    if (!isK || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
    event.preventDefault();
    open();
  }

  render(resultsList(LOADING, urlOf), output);
  button.addEventListener('click', open);
  field.addEventListener('input', showResults);
  dialog.addEventListener('keydown', onKeyInDialog);
  dialog.addEventListener('click', onClickInDialog);
  document.addEventListener('keydown', onShortcut);
  return () => document.removeEventListener('keydown', onShortcut);
}
