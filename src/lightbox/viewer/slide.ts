import type { Labels } from '../labels.js';
import type { Settings } from '../options.js';
import type { Picture } from '../picture.js';
import { createCaption } from './caption.js';
import type { Content } from './content/content.js';
import { createDiagram } from './content/diagram.js';
import { createPhoto } from './content/photo.js';
import { createPlayer, createVideo } from './content/video.js';
import { part } from './dom.js';
import { clamp, confine, coverKeyframe, FITTED, type Point, panLimits, type View, zoomAbout } from './geometry.js';
import { arrange } from './layout.js';
import { animate, createMotion } from './motion.js';
import { layPaper } from './paper.js';

/** Any picture can be enlarged this much, and a larger one up to its own pixels. */
const LEAST_MAX_ZOOM = 4;
/** The pixels across that a drawing is taken to have, as a limit to zooming. */
const VECTOR_WIDTH = 4000;
const CLOSE_UP_ZOOM = 2.5;

export type Slide = ReturnType<typeof createSlide>;

export interface SlideOptions {
  /** The box of the window that slides fill. */
  stage: DOMRect;
  settings: Settings;
  labels: Labels;
  onChange(): void;
}

function createContent(picture: Picture, { settings, labels }: SlideOptions, onChange: () => void): Content {
  if (picture.diagram) return createDiagram(picture.diagram, picture.alt);
  if (picture.player) return createPlayer(picture, picture.player, labels.viewer);
  if (picture.isVideo) return createVideo(picture, onChange);
  return createPhoto(picture, settings.fadeDuration, onChange);
}

/** One picture in the viewer, with its caption, size and zoom. Call `layOut` once its element is in the page. */
export function createSlide(picture: Picture, options: SlideOptions) {
  const { stage, settings, labels, onChange } = options;
  const content = createContent(picture, options, () => refit());
  const caption = createCaption(picture.caption, labels, () => refit());
  const frame = part('frame', 'div', content.element);
  const message = part('message', 'p', labels.failed);
  const element = part('slide', 'div', frame, message, caption.element);
  const view = createMotion({ ...FITTED }, draw);
  const isStill = content.kind === 'image';
  const widthOnPage = picture.thumbnail?.width ?? 0;
  /** The stage, less what the caption takes. The picture is centred in it. */
  const room = new DOMRect();
  let size = { width: 0, height: 0 };
  /** The zoom that it opens at, which is 1 unless the picture is tall. */
  let homeZoom = 1;
  let quarterTurns = 0;
  // Browsers paint a scaled layer blurred, so a zoom that has settled becomes the frame's real size.
  let drawnZoom = 1;

  const isSideways = () => quarterTurns % 2 === 1;
  const fullWidth = () => Math.max(content.fullWidth(), widthOnPage) / (isSideways() ? content.ratio() : 1);
  const sharpen = (zoom: number) =>
    content.sharpen?.((isSideways() ? size.height : size.width) * zoom * devicePixelRatio);
  const homeView = () => confine({ x: 0, y: Infinity, zoom: homeZoom }, size, room);
  const isZoomed = () => view.target.zoom > homeZoom * 1.01;

  function draw(hasSettled?: boolean) {
    const { x, y, zoom } = view.now;
    if (hasSettled) drawnZoom = zoom;
    frame.style.width = `${size.width * drawnZoom}px`;
    frame.style.height = `${size.height * drawnZoom}px`;
    frame.style.transform = `translate(${x}px,${y}px) scale(${zoom / drawnZoom})`;
  }

  function layOut() {
    const subject = {
      ratio: isSideways() ? 1 / content.ratio() : content.ratio(),
      fullWidth: fullWidth(),
      margin: content.margin ?? 0,
      canScroll: isStill && quarterTurns === 0,
      fitCaption: (spare: number) => caption.fit(spare, stage.height),
    };
    const layout = arrange(subject, stage);
    const middle = layout.top + layout.roomHeight / 2;
    size = layout.size;
    Object.assign(room, { x: stage.x, y: stage.y + layout.top, width: stage.width, height: layout.roomHeight });
    frame.style.top = `${middle}px`;
    caption.element.style.top = `${middle + size.height / 2}px`;
    element.classList.toggle('tall', layout.homeZoom > 1);
    frame.hidden = !!content.isBlank?.();
    message.hidden = !content.hasFailed?.();
    setHomeZoom(layout.homeZoom);
    sharpen(view.target.zoom);
  }

  /** A picture that the reader has not zoomed follows to its new home. */
  function setHomeZoom(zoom: number) {
    const follows = view.target.zoom === homeZoom && zoom !== homeZoom;
    homeZoom = zoom;
    if (follows) view.set(homeView());
    draw(follows);
  }

  /** Lays out again, gliding from the old place. A cropped or small picture shows its true shape only once loaded. */
  function refit(duration = settings.moveDuration) {
    const { width, height } = size;
    const before = frame.getBoundingClientRect();
    layOut();
    const hasChanged = Math.abs(size.width / width - 1) + Math.abs(size.height / height - 1) > 0.02;
    if (hasChanged && view.target.zoom > 1) moveTo(view.target, 0);
    if (hasChanged && before.width > 0) morph(before, duration, 'from');
    onChange();
  }

  /** Animates the picture from a box of the window, or into it. */
  function morph(box: DOMRect, duration: number, way: 'from' | 'into') {
    const origin = Object.assign(element.getBoundingClientRect(), { y: room.y, height: room.height });
    const keyframe = coverKeyframe(box, size, origin, drawnZoom);
    if (way === 'into') return animate(frame, keyframe, duration, 'forwards');
    for (const animation of frame.getAnimations()) animation.cancel();
    return animate(frame, { ...keyframe, offset: 0 }, duration);
  }

  function maxZoom() {
    const pixels = fullWidth() < Infinity ? fullWidth() : VECTOR_WIDTH;
    return isStill ? Math.max(LEAST_MAX_ZOOM * homeZoom, pixels / size.width) : 1;
  }

  /** Glides to the nearest allowed view. */
  function moveTo(wanted: View, duration = settings.moveDuration, velocity?: Point) {
    const zoom = clamp(wanted.zoom, 1, maxZoom());
    view.glide(confine({ ...wanted, zoom }, size, room), duration, velocity);
    sharpen(zoom);
    onChange();
  }

  /** Zooms about a point, which is measured from the middle of the room. */
  function zoomTo(zoom: number, anchor: Point = FITTED, duration?: number) {
    moveTo(zoomAbout(view.target, clamp(zoom, 1, maxZoom()), anchor), duration);
  }

  /** A close-up is enough to fill the room's height with a panorama. */
  function toggleZoom(anchor?: Point) {
    const filling = Math.max(room.width / size.width, room.height / size.height);
    const ownPixels = fullWidth() / size.width;
    const closeUp = Math.max(CLOSE_UP_ZOOM * homeZoom, filling > LEAST_MAX_ZOOM ? Math.min(filling, ownPixels) : 1);
    const isAtHome = Math.abs(view.target.zoom / homeZoom - 1) < 0.01;
    zoomTo(isAtHome ? closeUp : homeZoom, anchor);
  }

  /** Turns the picture a quarter clockwise. */
  function rotate() {
    if (!isStill) return;
    const { width } = size;
    quarterTurns = (quarterTurns + 1) % 4;
    frame.style.setProperty('--turn', `${quarterTurns * 90}deg`);
    frame.classList.toggle('sideways', isSideways());
    layOut();
    moveTo(homeView(), 0);
    animate(frame, { rotate: '-90deg', scale: width / size.height, offset: 0 }, settings.moveDuration);
  }

  element.classList.add(content.kind);
  if (isStill) layPaper(frame, picture);

  return {
    picture,
    content,
    caption,
    element,
    room,
    view,
    layOut,
    refit,
    morph,
    maxZoom,
    moveTo,
    zoomTo,
    toggleZoom,
    rotate,
    /** Whether the reader has zoomed in. */
    isZoomed,
    /** Whether it is larger than fits, as a tall picture is from the start. */
    isEnlarged: () => view.target.zoom > 1.01,
    isTall: () => homeZoom > 1.01,
    isTurned: () => quarterTurns > 0,
    panLimits: () => panLimits(size, view.now.zoom, room),
    /** Brings a picture that was caught in mid-glide back within its limits. */
    settle: () => moveTo(view.target),
    /** Themes know the picture on show by its parts, which its neighbours must not have. */
    setCurrent(isCurrent: boolean) {
      content.element.part = isCurrent ? content.kind : 'neighbour';
      caption.words.part = isCurrent ? 'caption' : '';
      element.inert = !isCurrent;
    },
    leave() {
      content.leave?.();
      view.glide(homeView(), settings.moveDuration);
    },
  };
}
