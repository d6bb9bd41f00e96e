import { centreOf, type Point } from '../geometry.js';
import type { Track } from '../track.js';
import { startDismiss } from './dismiss.js';
import type { Controls, Gesture } from './gesture.js';
import { startPan } from './pan.js';
import { startPinch } from './pinch.js';
import { startSwipe } from './swipe.js';
import { createTapHandler } from './tap.js';

/** A pointer that moves fewer pixels than this is tapping. */
const SLOP = 9;
/** Velocity is measured over the last this many milliseconds. */
const VELOCITY_WINDOW = 100;
/** The height of a video's own controls, in pixels. */
const VIDEO_CONTROLS = 72;

const targetOf = (event: Event) => event.target as Element;

export const isOnPicture = (event: Event): boolean => !!targetOf(event).closest('[part=frame]');

const isOnVideo = (event: Event) => targetOf(event).matches('video');
const isOnCaption = (event: Event) => !!targetOf(event).closest('[part=legend]>*');

/** A caption keeps its pointers, and so does a video, but for a finger above its controls, which may swipe. */
function isForContent(event: PointerEvent): boolean {
  if (!isOnVideo(event)) return isOnCaption(event);
  return (
    event.pointerType === 'mouse' || event.clientY > targetOf(event).getBoundingClientRect().bottom - VIDEO_CONTROLS
  );
}

/** Where an event happened, measured from the middle of the current picture's room. */
export function pointOf(event: MouseEvent, track: Track): Point {
  const centre = centreOf(track.current().room);
  return { x: event.clientX - centre.x, y: event.clientY - centre.y };
}

/** Follows fingers, pens and the mouse on the stage, and hands them to the gesture that they turn out to make. */
export function followPointers(stage: HTMLElement, controls: Controls): void {
  const { track } = controls;
  const pointers = new Map<number, Point>();
  const tap = createTapHandler(stage, controls);
  let gesture: Gesture | undefined;
  let trail: (Point & { time: number })[] = [];
  let start: Point;
  let isTap = false;
  let startedOnPicture = false;

  function chooseDrag(point: Point): Gesture {
    const slide = track.current();
    const across = point.x - start.x;
    const isSideways = Math.abs(across) > Math.abs(point.y - start.y);
    if (!slide.isEnlarged()) return isSideways ? startSwipe(track, start) : startDismiss(controls, start);
    // A zoomed picture that already shows its edge gives way to its neighbour.
    const isAtEdge = slide.view.now.x * Math.sign(across) > slide.panLimits().x - 1;
    const canTurn = track.canStep(-Math.sign(across) * track.direction);
    return isSideways && isAtEdge && canTurn && isTap ? startSwipe(track, start) : startPan(slide, start);
  }

  function endGesture(time: number) {
    const recent = trail.filter((sample) => time - sample.time < VELOCITY_WINDOW);
    const [first, last] = [recent[0], recent.at(-1)];
    const speed = (axis: keyof Point) =>
      first && first !== last ? (last![axis] - first[axis]) / (time - first.time || 1) : 0;
    gesture?.end({ x: speed('x'), y: speed('y') });
    gesture = undefined;
    trail = [];
  }

  stage.onpointerdown = (event) => {
    if (controls.closeMenu() || event.button !== 0 || pointers.size > 1 || isForContent(event)) return;
    start = pointOf(event, track);
    pointers.set(event.pointerId, start);
    if (event.isTrusted && !isOnVideo(event)) stage.setPointerCapture(event.pointerId);
    startedOnPicture = isOnPicture(event);
    isTap = pointers.size === 1;
    const { view } = track.current();
    // A finger catches a gliding picture, but lets a zoom finish.
    if (view.now.zoom === view.target.zoom) view.set();
    if (isTap) return;
    track.move(0);
    gesture = startPinch(controls, [...pointers.values()]);
  };

  stage.onpointermove = (event) => {
    if (!pointers.has(event.pointerId)) return;
    const point = pointOf(event, track);
    pointers.set(event.pointerId, point);
    // The finger that is left after a pinch may pan, but must not turn the page or close by accident.
    if (
      !gesture &&
      Math.hypot(point.x - start.x, point.y - start.y) > SLOP &&
      (isTap || track.current().isEnlarged())
    ) {
      gesture = chooseDrag(point);
      isTap = false;
    }
    trail.push({ ...point, time: event.timeStamp });
    gesture?.move([...pointers.values()]);
  };

  stage.onpointerup = stage.onpointercancel = (event) => {
    if (!pointers.delete(event.pointerId)) return;
    endGesture(event.timeStamp);
    if (isTap) track.current().settle();
    if (isTap && event.type === 'pointerup' && !isOnVideo(event)) tap(event, start, startedOnPicture);
    start = [...pointers.values()][0] ?? start;
  };

  // Without this, a tap that closes the viewer goes on to click the page, and a swipe swallows the next tap.
  for (const type of ['touchmove', 'touchend']) {
    stage.addEventListener(type, (event) => {
      if (event.cancelable && !isOnCaption(event) && !isOnVideo(event)) event.preventDefault();
    });
  }
}
