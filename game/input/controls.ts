/** What a player can ask for, by any device. */
export interface Controls {
  /** A direction on the screen, clockwise from up. Where two play, `side` is whose device it came from: 0 or 1. */
  turn(direction: number, side: number): void;
  /** Pauses or resumes. */
  pause(): void;
  /** The main thing that the screen offers: pause, resume or again. */
  confirm(): void;
  /** Starts again from a pause or an ending. */
  again(): void;
  /** Whether a run has just ended, so that a key which was meant for it must do nothing. */
  isStunned(): boolean;
  /** Something else has taken the keyboard. */
  lostKeys(): void;
}
