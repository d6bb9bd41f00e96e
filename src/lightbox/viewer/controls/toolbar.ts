import { formatPosition, type Labels } from '../../labels.js';
import type { Settings } from '../../options.js';
import type { Album } from '../../picture.js';
import { afterPaint, part, setAttributes } from '../dom.js';
import type { Track } from '../track.js';
import { createButton, dress } from './buttons.js';
import { isDownloadable, saveFile } from './download.js';
import { shareLink } from './share.js';
import { createThumbnails } from './thumbnails.js';

/** Milliseconds that "Link copied" stays. */
const NOTICE_TIME = 2500;

export type Actions = Record<'close' | 'previous' | 'next' | 'zoom' | 'rotate' | 'play' | 'fullscreen', () => void>;

export interface ToolbarOptions {
  album: Album;
  track: Track;
  settings: Settings;
  labels: Labels;
  actions: Actions;
  /** The deep link of a picture, if it is on the page. */
  linkTo(index: number): string | undefined;
}

/** Fills `holder` with all that lies over the pictures: buttons, counter and thumbnails. */
export function createToolbar(
  holder: HTMLElement,
  { album, track, settings, labels, actions, linkTo }: ToolbarOptions,
) {
  const button = (name: keyof Actions) => createButton(name, labels, actions[name]);
  const link = (name: 'download' | 'original') =>
    setAttributes(dress(part('', 'a'), name, labels), { target: '_blank', rel: 'noopener' });
  const zoom = button('zoom');
  const rotate = button('rotate');
  const play = button('play');
  const fullscreen = button('fullscreen');
  const previous = button('previous');
  const next = button('next');
  const share = createButton('share', labels, shareCurrent);
  const download = setAttributes(link('download'), { download: '' });
  const original = link('original');
  const tools = part('tools', 'div', zoom, rotate, play, fullscreen, share, download, original);
  const more = createButton('more', labels, () => showMenu(!isMenuOpen()));
  const counter = part('counter', 'div');
  const spinner = part('spinner', 'div');
  const notice = part('notice', 'div');
  const status = setAttributes(part('status', 'div'), { role: 'status' });
  const isAlone = album.count < 2;
  const hasStrip = settings.thumbnails && !isAlone && [0, track.index()].some((index) => album.at(index).thumbnail);
  const strip = hasStrip ? createThumbnails(album, labels.position, track.goTo) : undefined;
  const toolbar = part(
    'toolbar',
    'div',
    counter,
    spinner,
    more,
    tools,
    button('close'),
    previous,
    next,
    strip?.element ?? '',
  );

  const isMenuOpen = () => more.getAttribute('aria-expanded') === 'true';

  /** On a phone the tools are in a menu. */
  function showMenu(isOpen: boolean) {
    if (!isOpen && isMenuOpen() && tools.matches(':focus-within')) more.focus();
    setAttributes(more, { 'aria-expanded': isOpen });
  }

  const linkToShare = () => linkTo(track.index()) ?? track.current().picture.src;

  async function shareCurrent() {
    const url = linkToShare();
    const outcome = await shareLink(url, track.current().caption.text || document.title);
    if (outcome === 'shared') return;
    // A link that could not be copied stays, for the reader to copy by hand.
    notice.textContent = status.textContent = outcome === 'copied' ? labels.copied : url;
    if (outcome === 'copied') setTimeout(() => notice.replaceChildren(), NOTICE_TIME);
    else getSelection()?.selectAllChildren(notice);
  }

  download.onclick = (event) => {
    const { content, picture } = track.current();
    const file = content.file!();
    if (typeof file === 'string' && isDownloadable(file)) return;
    event.preventDefault();
    saveFile(file, picture.fetching);
  };
  tools.onclick = (event) => event.composedPath().includes(rotate) || showMenu(false);
  // A button that a click left with the focus would keep the controls from ever fading.
  toolbar.onmousedown = (event) => event.preventDefault();
  play.hidden = previous.hidden = next.hidden = isAlone;
  counter.hidden = isAlone || !settings.counter;
  fullscreen.hidden = !document.fullscreenEnabled;
  showMenu(false);
  holder.append(toolbar, notice, status);

  /** What needs the layout waits for the next paint, so that the picture starts to move first. */
  function measure() {
    afterPaint(() => strip?.select(track.index(), track.direction));
  }

  return {
    measure,
    /** Closes the menu, and tells whether it was open. */
    closeMenu(): boolean {
      const wasOpen = isMenuOpen();
      showMenu(false);
      return wasOpen;
    },
    /** Shows what belongs to the current picture. */
    showPicture() {
      const { content, picture } = track.current();
      counter.textContent = formatPosition(labels.counter, track.index(), album.count);
      // `disabled` would drop the focus of someone who steps to the end by keyboard.
      setAttributes(previous, { 'aria-disabled': !track.canStep(-1) });
      setAttributes(next, { 'aria-disabled': !track.canStep(1) });
      zoom.hidden = content.kind !== 'image';
      rotate.hidden = zoom.hidden || !settings.rotate;
      share.hidden = !settings.share;
      original.referrerPolicy = download.referrerPolicy = picture.fetching.referrerPolicy;
      notice.replaceChildren();
      measure();
    },
    /** Shows how far the current picture has loaded and whether it is zoomed. */
    showStatus() {
      const { content, caption, picture, isZoomed } = track.current();
      const position = formatPosition(labels.position, track.index(), album.count);
      const words = `${position}. ${content.hasFailed?.() ? labels.failed : caption.text || picture.alt}`;
      if (status.textContent !== words) status.textContent = words;
      spinner.classList.toggle('busy', !!content.isLoading?.());
      const file = content.original();
      original.href = download.href = file;
      original.hidden = !/^(https?|blob|file):/.test(file);
      // A marked link can hold any address, and a script's must not become a link of ours.
      const isSafe = !original.hidden || /^(data:|$)/.test(file);
      download.hidden = !settings.download || !content.file || !isSafe;
      setAttributes(zoom, { 'aria-pressed': isZoomed() });
    },
    showPlaying: (isPlaying: boolean) => dress(play, isPlaying ? 'pause' : 'play', labels),
  };
}
