/** What the next step does. After all but `Running`, it sets the board up, and nothing moves. */
export enum Phase {
  Running,
  Crashed,
  OutOfTime,
  Cleared,
}

/** A level's time is this many times its par. */
export const PARS_ALLOWED = 4;

/** What a quest and a duel both keep of the level that is being played. */
class Level {
  /** From 1: the level of a quest, or the round of a duel. */
  number: i32 = 0;
  /** Steps since the level began, through all its lives. */
  clock: i32 = 0;
  phase: Phase = Phase.Running;
  /** How many centipedes it has, whether they are on the board or waiting to come back. */
  centipedeCount: i32 = 1;
}

export const level = new Level();
