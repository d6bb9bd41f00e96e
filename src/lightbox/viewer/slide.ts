import type { Settings } from '../options.js';
import type { Picture } from '../picture.js';
import { part } from './dom.js';
import { clamp, confine, coverKeyframe, FITTED, fit, type Point, panLimits, type View, zoomAbout } from './geometry.js';
import { createLoader } from './loader.js';
import { animate, createMotion } from './motion.js';

/** Any picture can be enlarged this much, and a larger one up to its own pixels. */
const LEAST_MAX_ZOOM = 4;
const CLOSE_UP_ZOOM = 2.5;
/** The shape that browsers give an image that states none. */
const DEFAULT_RATIO = 2;

export type Slide = ReturnType<typeof createSlide>;

/** One picture in the viewer: its files, its size and its zoom. `room` is the box that pictures are fitted into. */
export function createSlide(picture: Picture, room: DOMRect, settings: Settings, onChange: () => void) {
  const { thumbnail, preview } = picture;
  const image = part('', 'img');
  const frame = part('frame', 'div', image);
  const message = part('message', 'p', settings.labels.failed);
  const element = part('slide', 'div', frame, message);
  const view = createMotion({ ...FITTED }, draw);
  const loader = createLoader(picture, (decoded) => {
    if (decoded) show(decoded);
    message.hidden = !loader.hasFailed();
    layOut(true);
    onChange();
  });

  const ratioOf = (known?: HTMLImageElement) => known && known.naturalWidth / known.naturalHeight;
  let ratio = (preview && ratioOf(thumbnail)) || (thumbnail && thumbnail.width / thumbnail.height) || DEFAULT_RATIO;
  let size = { width: 0, height: 0 };
  // Browsers paint a scaled layer blurred, so a zoom that has settled becomes the frame's real size.
  let drawnZoom = 1;

  const fetchFor = (zoom: number) => loader.request(size.width * zoom * devicePixelRatio);

  function draw(hasSettled?: boolean) {
    const { x, y, zoom } = view.now;
    if (hasSettled) drawnZoom = zoom;
    frame.style.width = `${size.width * drawnZoom}px`;
    frame.style.height = `${size.height * drawnZoom}px`;
    frame.style.transform = `translate(${x}px,${y}px) scale(${zoom / drawnZoom})`;
  }

  function show(decoded: HTMLImageElement) {
    ratio = ratioOf(decoded) || ratio;
    if (image.src === decoded.src) return;
    // The coarser file stays beneath until the finer one has faded in.
    const coarse = image.cloneNode() as HTMLImageElement;
    coarse.part = 'preview';
    coarse.alt = '';
    if (image.src) image.before(coarse);
    image.src = decoded.src;
    frame.hidden = false;
    animate(image, { opacity: 0, offset: 0 }, settings.fadeDuration).onfinish = () => coarse.remove();
  }

  /** Fits the picture to the room. A cropped or small picture shows its true shape only once it has loaded. */
  function layOut(isAnimated?: boolean) {
    const fitted = fit(ratio, loader.fullWidth(), room);
    const hasChanged = Math.abs(fitted.width / size.width - 1) + Math.abs(fitted.height / size.height - 1) > 0.02;
    const before = isAnimated && hasChanged && preview && frame.getBoundingClientRect();
    size = fitted;
    draw();
    if (before) morph(before, settings.moveDuration, 0);
    if (hasChanged && view.target.zoom > 1) moveTo(view.target, 0);
    fetchFor(view.target.zoom);
  }

  /** Animates the picture from a box of the window (offset 0), or into it (offset 1). */
  function morph(box: DOMRect, duration: number, offset: 0 | 1) {
    const origin = element.getBoundingClientRect();
    if (!offset) for (const animation of frame.getAnimations()) animation.cancel();
    animate(frame, { ...coverKeyframe(box, size, origin, drawnZoom), offset }, duration, offset ? 'forwards' : 'none');
  }

  function maxZoom() {
    const ownPixels = loader.fullWidth() / size.width;
    return Math.max(LEAST_MAX_ZOOM, ownPixels < Infinity ? ownPixels : 0);
  }

  /** Glides to the nearest allowed view. */
  function moveTo(wanted: View, duration = settings.moveDuration, velocity?: Point) {
    const zoom = clamp(wanted.zoom, 1, maxZoom());
    view.glide(confine({ ...wanted, zoom }, size, room), duration, velocity);
    fetchFor(zoom);
    onChange();
  }

  /** Zooms about a point, which is measured from the middle of the room. */
  function zoomTo(zoom: number, anchor: Point = FITTED, duration?: number) {
    moveTo(zoomAbout(view.target, clamp(zoom, 1, maxZoom()), anchor), duration);
  }

  const isZoomed = () => view.target.zoom > 1.01;

  /** A close-up is enough to fill the room's height with a panorama, and its width with a tall picture. */
  function toggleZoom(anchor?: Point) {
    const filling = Math.max(room.width / size.width, room.height / size.height);
    zoomTo(isZoomed() ? 1 : Math.max(CLOSE_UP_ZOOM, Math.min(filling, loader.fullWidth() / size.width)), anchor);
  }

  image.alt = picture.alt;
  image.draggable = false;
  image.referrerPolicy = thumbnail?.referrerPolicy ?? '';
  if (preview) image.src = preview;
  frame.hidden = !preview;
  layOut();
  message.hidden = !loader.hasFailed();

  return {
    picture,
    element,
    image,
    view,
    loader,
    layOut,
    morph,
    maxZoom,
    moveTo,
    zoomTo,
    isZoomed,
    panLimits: () => panLimits(size, view.now.zoom, room),
    toggleZoom,
    /** Brings a picture that was caught in mid-glide back within its limits. */
    settle: () => moveTo(view.target),
  };
}
