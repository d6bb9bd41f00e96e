import { labelsIn, pageLanguage } from '../labels.js';
import type { Settings } from '../options.js';
import type { Album, Picture } from '../picture.js';
import { fadeWhenIdle } from './controls/idle.js';
import { type Actions, createToolbar } from './controls/toolbar.js';
import { afterPaint, part, setAttributes } from './dom.js';
import type { Controls } from './gestures/gesture.js';
import { makeModal, mountHost } from './host.js';
import { listenToInput } from './input.js';
import { animate, createMotion } from './motion.js';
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
  /** The picture to show first. */
  picture: Picture;
  settings: Settings;
  /** The picture's element, if it is on the page. It gets the focus back, and tells the writing direction. */
  opener: Element | undefined;
  /** Whether a frame will be drawn before `complete` is called. */
  isDelayed: boolean;
  /** Finds the album, and the first picture's place in it. */
  gather(): [album: Album, index: number];
  linkTo(index: number): string | undefined;
  onMove(index: number): void;
  /** Called once, as closing starts. */
  onClose(): void;
}

export type Viewer = ReturnType<typeof openViewer>;

/**
 * Builds the viewer for one opening and shows its first picture. What takes longer on a larger page waits for
 * `complete`: finding the album, and making the page inert. Closing removes it whole.
 */
export function openViewer({ picture, settings, opener, isDelayed, gather, linkTo, onMove, onClose }: Opening) {
  const listening = new AbortController();
  const { signal } = listening;
  const lang = pageLanguage();
  const labels = labelsIn(lang, settings.labels);
  const focusedBefore = document.activeElement;
  const dir = getComputedStyle(opener ?? focusedBefore ?? document.body).direction;

  const slideshow = createSlideshow(settings, () => (track.canStep(1) ? track.step(1) : track.goTo(0)));
  const backdrop = part('backdrop', 'div');
  const stage = setAttributes(part('stage', 'div'), { tabindex: -1, autofocus: '' });
  const overlay = part('controls', 'div');
  // A <dialog> cannot go full screen, but its child can.
  const screen = part('screen', 'div', backdrop, stage, overlay, slideshow.element);
  const dialog = setAttributes(part('dialog', 'dialog', screen), { dir, lang, 'aria-label': labels.viewer });
  const veil = createMotion({ opacity: 1 }, () => screen.style.setProperty('--veil', `${veil.now.opacity}`));
  const host = mountHost(dialog, isDelayed, remove);
  const direction = dir === 'rtl' ? -1 : 1;
  const track = createTrack(picture, { settings, labels, area: stage, direction, onChange: refresh });
  const idle = fadeWhenIdle(screen, signal);
  const resizing = new ResizeObserver(() => {
    track.measure();
    toolbar?.measure();
  });
  let toolbar: ReturnType<typeof createToolbar> | undefined;
  let detail: LightboxDetail | undefined;
  let isComplete = false;
  let isClosing = false;

  const actions: Actions = {
    close,
    previous: () => step(-1),
    next: () => step(1),
    zoom: () => track.current().toggleZoom(),
    rotate: () => settings.rotate && track.current().rotate(),
    play: () => setPlaying(!slideshow.isPlaying),
    fullscreen() {
      if (document.fullscreenElement) document.exitFullscreen();
      else if (document.fullscreenEnabled) screen.requestFullscreen();
    },
  };
  const controls: Controls = {
    track,
    close,
    reveal: (amount) =>
      amount ? veil.set({ opacity: 1 - amount }) : veil.glide({ opacity: 1 }, settings.moveDuration),
    toggleControls: idle.toggle,
    wake: idle.wake,
    closeMenu: () => !!toolbar?.closeMenu(),
  };

  const emit = (type: string) => document.dispatchEvent(new CustomEvent(`lightbox:${type}`, { detail }));

  function complete() {
    if (isComplete || isClosing) return;
    isComplete = true;
    const [album, index] = gather();
    track.setAlbum(album, index);
    makeModal(dialog);
    // In the first frame the controls have not begun to fade in, and making them would only delay it.
    afterPaint(() => isClosing || addToolbar(album));
    resizing.observe(stage);
    // The neighbours wait, so that the first picture has the network and the animation has the processor.
    entrance.finished.then(() => isClosing || track.fill(), close);
    refresh();
    emit('open');
  }

  function addToolbar(album: Album) {
    toolbar = createToolbar(overlay, { album, track, settings, labels, actions, linkTo });
    toolbar.showPicture();
    toolbar.showStatus();
    toolbar.showPlaying(slideshow.isPlaying);
    if (isDelayed) animate(overlay, { opacity: 0, offset: 0 }, settings.fadeDuration);
  }

  function refresh() {
    if (!isComplete || isClosing) return;
    const { picture, content, caption, isZoomed } = track.current();
    const index = track.index();
    const lastIndex = detail?.index;
    if (index !== lastIndex) {
      detail = { index, count: track.count(), src: picture.src, caption: caption.text };
      toolbar?.showPicture();
    }
    content.enter?.(!slideshow.isPlaying);
    toolbar?.showStatus();
    stage.classList.toggle('zoomed', isZoomed());
    screen.classList.toggle('with-player', !!picture.player);
    slideshow.update(index !== lastIndex, !!(content.isLoading?.() || content.isPlaying?.()) || isZoomed());
    if (lastIndex !== undefined && index !== lastIndex) {
      onMove(index);
      emit('change');
    }
  }

  function step(by: number) {
    complete();
    if (!isClosing) track.step(by);
  }

  function setPlaying(isPlaying: boolean) {
    slideshow.isPlaying = isPlaying && track.count() > 1;
    toolbar?.showPlaying(slideshow.isPlaying);
    refresh();
  }

  function startClosing() {
    if (isClosing) return;
    isClosing = true;
    slideshow.update(false, true);
    track.stop();
    onClose();
  }

  function close() {
    if (isClosing) return;
    startClosing();
    screen.inert = true;
    playTransition(track.current(), [backdrop, overlay], settings.openDuration, true).onfinish = remove;
  }

  /** Ends the opening at once. */
  function remove() {
    if (signal.aborted) return;
    listening.abort();
    startClosing();
    resizing.disconnect();
    host.remove();
    // The picture takes the focus if it can.
    const heir = opener?.matches('[href],[tabindex]') ? opener : focusedBefore;
    (heir as HTMLElement | null)?.focus({ preventScroll: true });
    if (detail) emit('close');
  }

  dialog.oncancel = (event) => {
    event.preventDefault();
    close();
  };
  dialog.onclose = remove;
  // Input that comes before `complete` is due finds the whole viewer.
  for (const type of ['keydown', 'pointerdown']) window.addEventListener(type, complete, { capture: true, signal });
  listenToInput(stage, controls, actions, signal);
  const entrance = playTransition(track.current(), [backdrop, overlay], settings.openDuration, false);

  return { complete, step, goTo: track.goTo, close, remove };
}
