export enum Mode {
  Classic,
  Strict,
  Arcade,
  Quest,
  Duel,
}

export enum Status {
  Playing,
  Lost,
  Won,
}

/** What a head met in the last step, when it was no actor. An actor is given by its kind, from 1 up. */
export enum Met {
  AnotherHead = -4,
  AnotherBody = -3,
  Itself = -2,
  Edge = -1,
  Nothing = 0,
}

class Game {
  mode: Mode = Mode.Classic;
  seed: u32 = 0;
  /** How many centipedes people steer. They come first in the list of centipedes. */
  players: i32 = 1;
  mushroomInterval: i32 = 0;
  mushroomsPerSegment: i32 = 1;
  tick: i32 = 0;
  score: i32 = 0;
  status: Status = Status.Playing;

  get hasLevels(): bool {
    return this.mode >= Mode.Quest;
  }
}

export const game = new Game();
