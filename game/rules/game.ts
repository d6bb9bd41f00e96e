export enum Mode {
  Classic,
  Strict,
  Arcade,
}

export enum Status {
  Playing,
  Lost,
  Won,
}

/** What the head met in the last step, when it was no actor. An actor is given by its kind, from 1 up. */
export enum Met {
  Itself = -2,
  Edge = -1,
  Nothing = 0,
}

class Game {
  mode: Mode = Mode.Classic;
  seed: u32 = 0;
  mushroomInterval: i32 = 0;
  mushroomsPerSegment: i32 = 1;
  tick: i32 = 0;
  score: i32 = 0;
  status: Status = Status.Playing;
  met: i32 = Met.Nothing;
}

export const game = new Game();
