/** Whether a link or a form with this `target` attribute replaces the page that it is on. */
export function opensInThisTab(target: string | null): boolean {
  const name = target ?? document.querySelector('base[target]')?.getAttribute('target') ?? '';
  return name === '' || name.toLowerCase() === '_self';
}
