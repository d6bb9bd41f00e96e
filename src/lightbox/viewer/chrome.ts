import { formatPosition, type Settings } from '../options.js';
import type { Album } from '../picture.js';
import { type ButtonName, dressButton } from './buttons.js';
import { copyCaption } from './caption.js';
import { part, setAttributes } from './dom.js';
import { createThumbnails } from './thumbnails.js';
import type { Track } from './track.js';

export type Actions = Record<Exclude<ButtonName, 'pause' | 'original'>, () => void> & { goTo(index: number): void };

/** All that lies over the pictures: buttons, counter, caption and thumbnails. */
export function createChrome(album: Album, settings: Settings, actions: Actions) {
  const { labels } = settings;
  const button = (name: keyof Actions & ButtonName) =>
    Object.assign(part(`button ${name}`, 'button'), { onclick: actions[name] });
  const zoom = button('zoom');
  const play = button('play');
  const fullscreen = button('fullscreen');
  const previous = button('previous');
  const next = button('next');
  const original = setAttributes(part('button original', 'a'), { target: '_blank', rel: 'noopener' });
  const counter = part('counter', 'div');
  const spinner = part('spinner', 'div');
  const caption = part('caption', 'div');
  const status = setAttributes(part('status', 'div'), { role: 'status' });
  const isAlone = album.count < 2;
  const hasStrip = settings.thumbnails && !isAlone && album.at(0).thumbnail;
  const strip = hasStrip ? createThumbnails(album, labels.position, actions.goTo) : undefined;
  const element = part(
    'controls',
    'div',
    part('toolbar', 'div', counter, spinner, zoom, play, fullscreen, original, button('close')),
    previous,
    next,
    part('footer', 'div', caption, strip?.element ?? ''),
    status,
  );

  // In the first frame the controls have not begun to fade in, and drawing them would only delay it.
  element.hidden = true;
  play.hidden = previous.hidden = next.hidden = isAlone;
  counter.hidden = isAlone || !settings.counter;
  fullscreen.hidden = !document.fullscreenEnabled;

  let plainCaption = '';
  let position = '';

  /** What needs the layout waits for the next paint, so that the picture starts to move first. */
  function measure(track: Track) {
    requestAnimationFrame(() =>
      setTimeout(() => {
        for (const bare of element.querySelectorAll('[part~=button]:empty')) dressButton(bare, labels);
        element.hidden = false;
        caption.scrollTop = 0;
        caption.tabIndex = caption.scrollHeight > caption.clientHeight ? 0 : -1;
        strip?.select(track.index(), track.direction);
      }),
    );
  }

  return {
    element,
    measure,
    caption,
    hasStrip: !!strip,
    /** Shows what belongs to the current picture, and gives its caption as plain text. */
    showPicture(track: Track): string {
      const index = track.index();
      caption.replaceChildren(...copyCaption(track.current().picture.caption));
      plainCaption = caption.textContent!.replace(/\s+/g, ' ').trim();
      position = formatPosition(labels.position, index, album.count);
      caption.hidden = !plainCaption;
      counter.textContent = formatPosition(labels.counter, index, album.count);
      // `disabled` would drop the focus of someone who steps to the end by keyboard.
      setAttributes(previous, { 'aria-disabled': !track.canStep(-1) });
      setAttributes(next, { 'aria-disabled': !track.canStep(1) });
      measure(track);
      return plainCaption;
    },
    /** Shows how far the current picture has loaded and whether it is zoomed. */
    showStatus(track: Track) {
      const { loader, picture, isZoomed } = track.current();
      const words = `${position}. ${loader.hasFailed() ? labels.failed : plainCaption || picture.alt}`;
      if (status.textContent !== words) status.textContent = words;
      spinner.classList.toggle('busy', loader.isBusy());
      original.href = loader.best();
      original.hidden = !/^(https?|blob|file):/.test(original.href);
      setAttributes(zoom, { 'aria-pressed': isZoomed() });
    },
    showPlaying(isPlaying: boolean) {
      play.part = isPlaying ? 'button pause' : 'button play';
      dressButton(play, labels);
    },
  };
}
