import type { Picture } from '../../picture.js';
import { setAttributes } from '../dom.js';
import { type Content, createImage } from './content.js';

const WIDESCREEN = 16 / 9;
/** A small video is enlarged to this many pixels across, so that the browser's controls have room. */
const LEAST_WIDTH = 960;
/** The pointer is lost to us over another site's player, so the toolbar stays clear of it. */
const PLAYER_MARGIN = 56;

/** A video file, with the browser's controls. Nothing of it is fetched until it is the one on show. */
export function createVideo(picture: Picture, onChange: () => void): Content {
  const video = document.createElement('video');
  Object.assign(video, { controls: true, playsInline: true, tabIndex: 0, crossOrigin: picture.fetching.crossOrigin });
  if (picture.alt) video.setAttribute('aria-label', picture.alt);
  // A poster is fetched in the document's way, which may not be the way of the page's image.
  if (picture.preview && !picture.fetching.referrerPolicy) video.poster = picture.preview;
  video.onloadedmetadata = video.onerror = video.onplay = video.onpause = onChange;
  let isOnShow = false;

  return {
    element: video,
    kind: 'video',
    ratio: () => video.videoWidth / video.videoHeight || WIDESCREEN,
    fullWidth: () => Math.max(video.videoWidth || Infinity, LEAST_WIDTH),
    isBlank: () => !!video.error,
    hasFailed: () => !!video.error,
    isPlaying: () => !video.paused && !video.error,
    original: () => picture.src,
    file: () => picture.src,
    enter() {
      if (isOnShow) return;
      isOnShow = true;
      video.src ||= picture.src;
      // Where the browser wants a click first, its own button is there for that.
      video.play().catch(() => {});
    },
    leave() {
      isOnShow = false;
      video.pause();
    },
    stop() {
      video.removeAttribute('src');
      video.load();
    },
  };
}

/** YouTube's or Vimeo's player. Until the reader comes to it, and once they have left, it is only the page's image. */
export function createPlayer(picture: Picture, player: string, title: string): Content {
  const element = document.createElement('div');
  let frame: HTMLIFrameElement | undefined;
  if (picture.preview) element.append(createImage(picture, picture.preview));

  return {
    element,
    kind: 'video',
    margin: PLAYER_MARGIN,
    ratio: () => (picture.src.includes('/shorts/') ? 1 / WIDESCREEN : WIDESCREEN),
    fullWidth: () => Infinity,
    isPlaying: () => !!frame,
    original: () => picture.src,
    enter(isAsked) {
      if (frame || !isAsked) return;
      frame = setAttributes(document.createElement('iframe'), {
        title: picture.alt || title,
        allow: 'autoplay; fullscreen; picture-in-picture; encrypted-media',
        referrerpolicy: picture.fetching.referrerPolicy,
        src: player,
      });
      element.append(frame);
    },
    leave() {
      frame?.remove();
      frame = undefined;
    },
  };
}
