import type { Settings } from '../options.js';
import type { Album } from '../picture.js';
import { clamp, FITTED } from './geometry.js';
import { createMotion } from './motion.js';
import { createSlide, type Slide } from './slide.js';

/** Pixels between one slide and the next. */
const GAP = 32;

export type Track = ReturnType<typeof createTrack>;

export interface TrackOptions {
  album: Album;
  settings: Settings;
  /** The element that the slides fill. */
  area: HTMLElement;
  /** 1 where the next picture lies to the right, and -1 on a right-to-left page. */
  direction: number;
  /** Called when the picture on show, its files or its zoom change. */
  onChange(): void;
}

/** The row of slides: the picture on show and its two neighbours, however many the album has. */
export function createTrack(start: number, { album, settings, area, direction, onChange }: TrackOptions) {
  const room = new DOMRect();
  // Positions run on past the ends of a looping album, so that the row never has to jump.
  const slides = new Map<number, Slide>();
  let position = start;
  let pitch = 0;
  const motion = createMotion({ shift: 0 }, draw);

  const indexAt = (place: number) => ((place % album.count) + album.count) % album.count;
  const canStep = (step: number) =>
    album.count > 1 && (settings.loop || indexAt(position + step) === indexAt(position) + step);

  function draw() {
    for (const [place, { element }] of slides) {
      element.style.transform = `translateX(${(place - position) * pitch * direction + motion.now.shift}px)`;
    }
  }

  /** Makes the slides within this many steps of the current one, and drops those that are no neighbours. */
  function fill(reach = 1) {
    for (const step of reach ? [0, 1, -1] : [0]) {
      if (slides.has(position + step) || (step && !canStep(step))) continue;
      const slide = createSlide(album.at(indexAt(position + step)), room, settings, onChange);
      slides.set(position + step, slide);
      area.append(slide.element);
    }
    for (const [place, slide] of slides) {
      slide.image.part = place === position ? 'image' : 'neighbour';
      slide.element.inert = place !== position;
      if (Math.abs(place - position) > 1) {
        slide.loader.stop();
        slide.element.remove();
        slides.delete(place);
      }
    }
    draw();
  }

  function measure() {
    const { x, y, width, height } = area.getBoundingClientRect();
    Object.assign(room, { x, y, width, height });
    pitch = width + 2 * x + GAP;
    for (const slide of slides.values()) slide.layOut();
    draw();
  }

  const current = () => slides.get(position)!;

  /** Moves by any number of pictures, or back into place by none. A swipe passes on its velocity. */
  function move(step: number, velocity = 0) {
    if (step) {
      const left = current();
      position += step;
      fill();
      motion.set({ shift: clamp(motion.now.shift + step * pitch * direction, -pitch, pitch) });
      left.view.glide(FITTED, settings.moveDuration);
      onChange();
    }
    motion.glide({ shift: 0 }, settings.moveDuration, { shift: velocity });
  }

  measure();
  fill(0);

  return {
    count: album.count,
    room,
    motion,
    direction,
    current,
    canStep,
    fill,
    measure,
    move,
    index: () => indexAt(position),
    /** Goes to a neighbour, if there is one. */
    step: (step: number, velocity?: number) => move(canStep(step) ? step : 0, velocity),
    goTo: (index: number) => move(index - indexAt(position)),
    /** Holds the picture still and drops its neighbours, so that it can fly back to the page. */
    stop() {
      motion.set();
      current().view.set();
      for (const slide of slides.values()) {
        slide.loader.stop();
        slide.element.hidden = slide !== current();
      }
    },
  };
}
