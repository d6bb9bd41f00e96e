/** What a player can ask for, by any device. */
export interface Controls {
  /** An index into DIRECTIONS. */
  turn(direction: number): void;
  /** Pauses or resumes. */
  pause(): void;
  /** The main thing that the screen offers: pause, resume or again. */
  confirm(): void;
  /** Starts again from a pause or an ending. */
  again(): void;
}
