import type { Point } from '../geometry.js';
import type { Track } from '../track.js';

/** What gestures and keys can do to the viewer. */
export interface Controls {
  track: Track;
  close(): void;
  /** Lets the page show through, from 0 to 1, while the picture is being pulled away. */
  reveal(amount: number): void;
  toggleControls(): void;
  /** Brings back the controls that have faded. */
  wake(): void;
  /** Closes the phone's menu, and tells whether it was open. */
  closeMenu(): boolean;
}

/** A gesture in progress. Points are measured from the middle of the room, velocities in pixels a millisecond. */
export interface Gesture {
  move(points: Point[]): void;
  end(velocity: Point): void;
}
