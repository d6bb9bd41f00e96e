import { element } from './element.js';
import type { Frame } from './frame.js';

/** Offers a link, or a bare code, by the phone's share sheet or the clipboard, and shows it for copying by hand. */
export async function share({ menu, announce }: Frame, score: number, code: string, link?: string): Promise<void> {
  const url = link && new URL(link, location.href).href;
  const what = url ? 'Link' : 'Replay code';
  const field = element('input', { readOnly: true, value: url ?? code, onfocus: () => field.select() });
  const label = element('span', '', what);
  menu.querySelector('.mg-shared')?.remove();
  menu.firstElementChild?.append(element('label', 'mg-shared', label, field));

  try {
    if (url && 'share' in navigator && matchMedia('(pointer: coarse)').matches) {
      return await navigator.share({ text: `I scored ${score}. Watch my run, then race it:`, url });
    }
    await navigator.clipboard.writeText(field.value);
    label.textContent = `${what} copied`;
    announce(label.textContent);
  } catch {
    field.focus();
  }
}
