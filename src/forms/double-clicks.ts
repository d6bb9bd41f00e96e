export interface DoubleClicks {
  /** Takes each click, before the submission that it may cause. */
  note(click: UIEvent): void;
  /** Whether the submission by this button comes from the second half of a double click. */
  isSecondHalf(submitter: HTMLElement | null): boolean;
}

/** A browser counts clicks as one series when they are up to 500 ms apart, which is slow enough to mean each of them. */
const DOUBLE_CLICK_MS = 250;

/** An action can be over before the second half of a double click, so a pending form alone does not stop that. */
export function createDoubleClicks(): DoubleClicks {
  let latest: UIEvent | undefined;
  let doubleClicked: unknown[] = [];

  return {
    note(click) {
      // A click is heard once more in each shadow root that it enters.
      if (click === latest) return;
      const isQuick = !!latest && click.timeStamp - latest.timeStamp < DOUBLE_CLICK_MS;
      doubleClicked = click.detail === 2 && isQuick ? click.composedPath() : [];
      latest = click;
    },
    isSecondHalf(submitter) {
      const isSecondHalf = doubleClicked.includes(submitter);
      doubleClicked = [];
      return isSecondHalf;
    },
  };
}
