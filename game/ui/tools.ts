import type { Settings } from '../storage/settings.js';
import type { Frame } from './frame.js';
import { iconButton, setIcon } from './icons.js';

/** Adds the buttons for sound, for the pad and, where the browser has it, for full screen. */
export function addTools({ root, tools, notify }: Frame, { sound, pad }: Settings): void {
  const toggle = (setting: typeof sound) => () => {
    setting.set(setting.get() === 'on' ? 'off' : 'on');
    showSettings();
  };
  const mute = iconButton('sound', 'Mute', toggle(sound));
  const padSwitch = iconButton('pad', 'Direction pad', toggle(pad));

  function showSettings(): void {
    setIcon(mute, sound.get() === 'on' ? 'sound' : 'muted', 'Mute');
    mute.setAttribute('aria-pressed', String(sound.get() === 'off'));
    padSwitch.setAttribute('aria-pressed', String(pad.get() === 'on'));
    root.dataset.pad = pad.get();
  }

  function toggleFullScreen(): void {
    const change = root.matches(':fullscreen') ? document.exitFullscreen() : root.requestFullscreen();
    change.catch(() => notify('The browser refused full screen.'));
  }

  showSettings();
  padSwitch.classList.add('mg-pad-switch');
  tools.append(mute, padSwitch);
  if (document.fullscreenEnabled) tools.append(iconButton('expand', 'Full screen', toggleFullScreen));
}
