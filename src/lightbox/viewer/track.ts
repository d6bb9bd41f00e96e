import type { Album, Picture } from '../picture.js';
import { clamp } from './geometry.js';
import { createMotion } from './motion.js';
import { createSlide, type Slide, type SlideOptions } from './slide.js';

/** Pixels between one slide and the next. */
const GAP = 32;

export type Track = ReturnType<typeof createTrack>;

export interface TrackOptions extends Omit<SlideOptions, 'stage'> {
  /** The element that the slides fill. */
  area: HTMLElement;
  /** 1 where the next picture lies to the right, and -1 on a right-to-left page. */
  direction: number;
}

/**
 * The row of slides: the picture on show and its two neighbours, however many the album has. It starts with one
 * picture, and is given the album later. `onChange` is called when the picture on show, its files or its zoom change.
 */
export function createTrack(first: Picture, options: TrackOptions) {
  const { settings, area, direction, onChange } = options;
  const stage = area.getBoundingClientRect();
  let album: Album = { count: 1, at: () => first };
  // Positions run on past the ends of a looping album, so that the row never has to jump.
  const slides = new Map<number, Slide>();
  let position = 0;
  const motion = createMotion({ shift: 0 }, draw);

  const pitch = () => stage.width + GAP;
  const current = () => slides.get(position)!;
  const indexAt = (place: number) => ((place % album.count) + album.count) % album.count;
  const canStep = (step: number) =>
    album.count > 1 && (settings.loop || indexAt(position + step) === indexAt(position) + step);

  function draw() {
    for (const [place, { element }] of slides) {
      element.style.transform = `translateX(${(place - position) * pitch() * direction + motion.now.shift}px)`;
    }
  }

  /** Makes the current slide and its neighbours, and drops the others. */
  function fill() {
    for (const step of [0, 1, -1]) {
      if (slides.has(position + step) || (step !== 0 && !canStep(step))) continue;
      const slide = createSlide(album.at(indexAt(position + step)), { ...options, stage });
      slides.set(position + step, slide);
      // A theme's rules for the caption count towards its size.
      slide.setCurrent(true);
      area.append(slide.element);
      slide.layOut();
    }
    for (const [place, slide] of slides) {
      slide.setCurrent(place === position);
      if (Math.abs(place - position) > 1) {
        slide.content.stop?.();
        slide.element.remove();
        slides.delete(place);
      }
    }
    draw();
  }

  /** Moves by any number of pictures, or back into place by none. A swipe passes on its velocity. */
  function move(step: number, velocity = 0) {
    if (step !== 0) {
      const left = current();
      // The slide is about to be inert, which would drop the focus out of the viewer.
      if (left.element.matches(':focus-within')) area.focus();
      left.leave();
      position += step;
      fill();
      motion.set({ shift: clamp(motion.now.shift + step * pitch() * direction, -pitch(), pitch()) });
      onChange();
    }
    motion.glide({ shift: 0 }, settings.moveDuration, { shift: velocity });
  }

  fill();

  return {
    stage,
    motion,
    direction,
    current,
    canStep,
    fill,
    move,
    count: () => album.count,
    index: () => indexAt(position),
    /** Takes the album, in which the first picture has this place. */
    setAlbum(whole: Album, index: number) {
      const slide = current();
      slides.clear();
      slides.set(index, slide);
      album = whole;
      position = index;
    },
    /** Fits the slides again, if the window has changed its size. */
    measure() {
      const { x, y, width, height } = area.getBoundingClientRect();
      if (width === stage.width && height === stage.height) return;
      Object.assign(stage, { x, y, width, height });
      for (const slide of slides.values()) slide.refit(0);
      draw();
    },
    /** Goes to a neighbour, if there is one. */
    step: (step: number, velocity?: number) => move(canStep(step) ? step : 0, velocity),
    goTo: (index: number) => move(index - indexAt(position)),
    /** Holds the picture still and drops its neighbours, so that it can fly back to the page. */
    stop() {
      motion.set();
      current().view.set();
      for (const slide of slides.values()) {
        slide.content.leave?.();
        slide.content.stop?.();
        slide.element.hidden = slide !== current();
      }
    },
  };
}
