export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** How a picture lies in the viewer: its centre's offset from the middle, and its scale, where 1 fits. */
export type View = { x: number; y: number; zoom: number };

/** The furthest that a finger can pull something past its limit, in pixels. */
const STRETCH = 240;

export const FITTED: View = { x: 0, y: 0, zoom: 1 };

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** Follows a value up to its limits, and ever less beyond them. */
export function soften(value: number, low: number, high: number, stretch = STRETCH): number {
  const held = clamp(value, low, high);
  const excess = (value - held) / 2;
  return held + (excess * stretch) / (Math.abs(excess) + stretch);
}

/** The size of a picture with this ratio of width to height that fits the room, and is never enlarged to fill it. */
export function fit(ratio: number, fullWidth: number, room: Size): Size {
  const width = Math.min(fullWidth, room.width, room.height * ratio);
  return { width, height: width / ratio };
}

/** How far a picture can move from the middle, each way, before an edge comes into the room. */
export const panLimits = (size: Size, zoom: number, room: Size): Point => ({
  x: Math.max(0, size.width * zoom - room.width) / 2,
  y: Math.max(0, size.height * zoom - room.height) / 2,
});

/** The view at another zoom in which the same spot of the picture lies under the anchor. */
export const zoomAbout = (view: View, zoom: number, anchor: Point): View => ({
  x: anchor.x - ((anchor.x - view.x) * zoom) / view.zoom,
  y: anchor.y - ((anchor.y - view.y) * zoom) / view.zoom,
  zoom,
});

/** The nearest view that leaves no needless gap at an edge. */
export function confine({ x, y, zoom }: View, size: Size, room: Size): View {
  const limit = panLimits(size, zoom, room);
  return { x: clamp(x, -limit.x, limit.x), y: clamp(y, -limit.y, limit.y), zoom };
}

export const centreOf = (box: DOMRect): Point => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });

/** A keyframe that makes a picture of this size cover a box of the window, cropped to it and undistorted. */
export function coverKeyframe(box: DOMRect, size: Size, room: DOMRect, drawnZoom: number): Keyframe {
  const scale = Math.max(box.width / size.width, box.height / size.height);
  const crop = (side: keyof Size) => 50 - (50 * box[side]) / (size[side] * scale);
  const [to, from] = [centreOf(box), centreOf(room)];
  return {
    transform: `translate(${to.x - from.x}px,${to.y - from.y}px) scale(${scale / drawnZoom})`,
    // Most browsers animate a clip on the main thread, and the transform with it, so it is left out where it can be.
    ...(crop('height') + crop('width') > 0.5 && { clipPath: `inset(${crop('height')}% ${crop('width')}%)` }),
  };
}
