import { element } from './element.js';

export interface Offer {
  /** A line that says what there is to beat. */
  text: string;
  code: string;
  link?: string;
  /** Called only where the device can share a file. */
  photograph?(): File;
}

/**
 * Offers a line of text and a link, by the phone's share sheet or the clipboard, and shows them in `panel` for copying
 * by hand. With no link, it offers the bare code.
 */
export async function share(panel: Element, offer: Offer, announce: (message: string) => void): Promise<void> {
  const { text, code, link } = offer;
  const url = link && new URL(link, location.href).href;
  const what = url ? 'Link' : 'Replay code';
  const field = element('input', { readOnly: true, value: url ?? code, onfocus: () => field.select() });
  const label = element('span', '', what);
  panel.querySelector('.mg-shared')?.remove();
  panel.append(element('div', 'mg-shared', element('p', '', text), element('label', '', label, field)));

  if (url && (await shareBySheet(offer, url))) return;
  try {
    await navigator.clipboard.writeText(url ? `${text} ${url}` : code);
    label.textContent = `${what} copied`;
    announce(label.textContent);
  } catch {
    field.focus();
  }
}

/** Says whether the sheet was shown. One that the player closes has been. */
async function shareBySheet({ text, photograph }: Offer, url: string): Promise<boolean> {
  if (!('share' in navigator) || !matchMedia('(pointer: coarse)').matches) return false;
  const files = photograph && 'canShare' in navigator ? [photograph()] : [];
  const takesPicture = files.length > 0 && navigator.canShare({ files });
  try {
    // Beside a file, many apps drop `url` and keep `text`.
    await navigator.share(takesPicture ? { text: `${text} ${url}`, files } : { text, url });
    return true;
  } catch (error) {
    return (error as Error).name === 'AbortError';
  }
}
