const FEEDBACK_MS = 2000;

async function copy(code: Element): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return true;
  } catch {
    // There is no clipboard API over plain HTTP. If the old way fails too, the reader can copy the selection.
    getSelection()?.selectAllChildren(code);
    return document.execCommand('copy');
  }
}

/** Serves the button that scripts/site/highlight.ts puts after each block of code, on pages to come as well. */
export function serveCopyButtons(): void {
  const resetTimers = new WeakMap<Element, number>();
  document.addEventListener('click', async ({ target }) => {
    if (!(target instanceof Element) || !target.matches('.code > .copy')) return;
    const isCopied = await copy(target.previousElementSibling!);
    target.textContent = isCopied ? 'Copied' : 'Selected';
    const reset = (): void => target.replaceChildren('Copy');
    clearTimeout(resetTimers.get(target));
    resetTimers.set(target, window.setTimeout(reset, FEEDBACK_MS));
  });
}
