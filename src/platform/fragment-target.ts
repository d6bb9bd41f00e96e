// HTML's rules for the part of a document that a fragment names.

function decodeFragment(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function findByName(name: string): HTMLElement | undefined {
  const isAnchor = (element: Element): boolean => element.localName === 'a' && element.getAttribute('name') === name;
  return document.getElementById(name) ?? [...document.querySelectorAll<HTMLElement>('a[name]')].find(isAnchor);
}

/** The element that a fragment names. `#` and `#top` name the top of the page. */
export function findFragmentTarget(fragment: string): HTMLElement | 'top' | undefined {
  const name = fragment.slice(1).split(':~:', 1)[0]!;
  if (name === '') return 'top';
  const decoded = decodeFragment(name);
  return findByName(name) ?? findByName(decoded) ?? (decoded.toLowerCase() === 'top' ? 'top' : undefined);
}

/** Opens whatever hides an element until it is looked for, and scrolls to it. */
export function reveal(target: Element): void {
  for (let element: Element | null = target; element; element = element.parentElement) {
    const parent = element.parentElement;
    if (parent?.localName === 'details' && element.localName !== 'summary') parent.toggleAttribute('open', true);
    if (element.getAttribute('hidden') === 'until-found') {
      element.dispatchEvent(new Event('beforematch', { bubbles: true }));
      element.removeAttribute('hidden');
    }
  }
  target.scrollIntoView();
}
