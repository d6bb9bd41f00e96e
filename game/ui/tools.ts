import type { Settings } from '../storage/settings.js';
import type { Frame } from './frame.js';
import { iconButton, setIcon } from './icons.js';

/** Adds the buttons for sound and, where the browser has it, full screen. */
export function addTools({ root, tools, notify }: Frame, { sound }: Settings): void {
  const mute = iconButton('sound', 'Mute', () => {
    sound.set(sound.get() === 'on' ? 'off' : 'on');
    showSound();
  });

  function showSound(): void {
    setIcon(mute, sound.get() === 'on' ? 'sound' : 'muted', 'Mute');
    mute.setAttribute('aria-pressed', String(sound.get() === 'off'));
  }

  function toggleFullScreen(): void {
    const change = root.matches(':fullscreen') ? document.exitFullscreen() : root.requestFullscreen();
    change.catch(() => notify('The browser refused full screen.'));
  }

  showSound();
  tools.append(mute);
  if (document.fullscreenEnabled) tools.append(iconButton('expand', 'Full screen', toggleFullScreen));
}
