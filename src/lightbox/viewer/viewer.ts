import type { Settings } from '../options.js';
import type { Album } from '../picture.js';
import { type Actions, createChrome } from './chrome.js';
import { part, setAttributes } from './dom.js';
import { mountHost } from './host.js';
import { listenToInput } from './input.js';
import { createMotion } from './motion.js';
import { createSlideshow } from './slideshow.js';
import { createTrack } from './track.js';
import { playTransition } from './transition.js';

/** The `detail` of the `lightbox:open`, `lightbox:change` and `lightbox:close` events. */
export interface LightboxDetail {
  index: number;
  count: number;
  src: string;
  caption: string;
}

declare global {
  interface DocumentEventMap {
    'lightbox:open': CustomEvent<LightboxDetail>;
    'lightbox:change': CustomEvent<LightboxDetail>;
    'lightbox:close': CustomEvent<LightboxDetail>;
  }
}

export interface Opening {
  album: Album;
  index: number;
  settings: Settings;
  /** What gets the focus back, and tells the writing direction. */
  opener: HTMLElement;
  onMove(index: number): void;
  /** Called once, as closing starts. */
  onClose(): void;
}

export type Viewer = ReturnType<typeof openViewer>;

/** Builds the viewer for one opening and shows it. Closing removes it whole. */
export function openViewer({ album, index, settings, opener, onMove, onClose }: Opening) {
  const listening = new AbortController();
  const actions: Actions = {
    close,
    previous: () => track.step(-1),
    next: () => track.step(1),
    goTo: (wanted) => track.goTo(wanted),
    zoom: () => track.current().toggleZoom(),
    play: () => setPlaying(!slideshow.isPlaying),
    fullscreen() {
      if (document.fullscreenElement) document.exitFullscreen();
      else if (document.fullscreenEnabled) screen.requestFullscreen();
    },
  };
  const chrome = createChrome(album, settings, actions);
  const slideshow = createSlideshow(settings, () => (track.canStep(1) ? track.step(1) : track.goTo(0)));
  const backdrop = part('backdrop', 'div');
  const area = part('area', 'div');
  const stage = setAttributes(part('stage', 'div', area), { tabindex: -1, autofocus: '' });
  // A <dialog> cannot go full screen, but its child can.
  const screen = part('screen', 'div', backdrop, stage, chrome.element, slideshow.element);
  const dir = getComputedStyle(opener).direction;
  const dialog = setAttributes(part('dialog', 'dialog', screen), { dir, 'aria-label': settings.labels.viewer });
  const veil = createMotion({ opacity: 1 }, () => screen.style.setProperty('--veil', `${veil.now.opacity}`));
  let detail: LightboxDetail;
  let isClosing = false;

  const emit = (type: string) => document.dispatchEvent(new CustomEvent(`lightbox:${type}`, { detail }));

  function refresh() {
    if (isClosing) return;
    const slide = track.current();
    const hasMoved = track.index() !== detail?.index;
    if (hasMoved) {
      detail = { index: track.index(), count: album.count, src: slide.picture.src, caption: chrome.showPicture(track) };
    }
    chrome.showStatus(track);
    stage.classList.toggle('zoomed', slide.isZoomed());
    slideshow.update(hasMoved, slide.loader.isBusy() || slide.isZoomed());
    if (index !== detail.index) {
      index = detail.index;
      onMove(index);
      emit('change');
    }
  }

  function setPlaying(isPlaying: boolean) {
    slideshow.isPlaying = isPlaying && album.count > 1;
    chrome.showPlaying(slideshow.isPlaying);
    refresh();
  }

  function startClosing() {
    if (isClosing) return;
    setPlaying(false);
    isClosing = true;
    track.stop();
    onClose();
  }

  function close() {
    if (isClosing) return;
    startClosing();
    screen.inert = true;
    playTransition(track.current(), [backdrop, chrome.element], settings.openDuration, true).onfinish = remove;
  }

  /** Ends the opening at once. */
  function remove() {
    if (listening.signal.aborted) return;
    listening.abort();
    startClosing();
    resizing.disconnect();
    host.remove();
    opener.focus({ preventScroll: true });
    emit('close');
  }

  screen.classList.toggle('with-strip', chrome.hasStrip);
  const host = mountHost(dialog, remove);
  dialog.showModal();
  dialog.oncancel = (event) => {
    event.preventDefault();
    close();
  };
  dialog.onclose = remove;

  const track = createTrack(index, { album, settings, area, direction: dir === 'rtl' ? -1 : 1, onChange: refresh });
  const resizing = new ResizeObserver(() => {
    track.measure();
    chrome.measure(track);
  });
  resizing.observe(area);
  listenToInput(
    { dialog, stage, caption: chrome.caption },
    {
      track,
      close,
      reveal: (amount) =>
        amount ? veil.set({ opacity: 1 - amount }) : veil.glide({ opacity: 1 }, settings.moveDuration),
      toggleControls: () => screen.classList.toggle('bare'),
    },
    actions,
    listening.signal,
  );
  refresh();
  // The neighbours wait, so that the first picture has the network and the animation has the processor.
  playTransition(track.current(), [backdrop, chrome.element], settings.openDuration, false).onfinish = () =>
    isClosing || track.fill();

  return { ...actions, remove, announce: () => emit('open') };
}
