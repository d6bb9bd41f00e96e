import { type Run, restoreRun } from '../simulation/run.js';
import { storageTrouble } from './trouble.js';

const PREFIX = 'myriapod:game:left:1:';

export type LeftRun = ReturnType<typeof createLeftRun>;

/** Whether this tab has an unfinished run under a name. */
export function hasLeftRun(name: string): boolean {
  try {
    return sessionStorage.getItem(PREFIX + name) !== null;
  } catch {
    return false;
  }
}

/** An unfinished run, kept as its replay code in the tab's own storage. */
export function createLeftRun(name: string, notify: (message: string) => void) {
  const key = PREFIX + name;

  function attempt<Result>(use: () => Result): Result | undefined {
    try {
      return use();
    } catch (error) {
      notify(error instanceof RangeError ? error.message : storageTrouble(error, 'a run that you leave is not kept'));
    }
  }

  return {
    keep: (run: Run) => attempt(() => sessionStorage.setItem(key, run.code())),
    forget: () => attempt(() => sessionStorage.removeItem(key)),
    /** Call it once the rules have loaded, so that a failure can only be the code's. */
    async restore(): Promise<Run | undefined> {
      const code = attempt(() => sessionStorage.getItem(key));
      try {
        return code ? await restoreRun(code) : undefined;
      } catch (error) {
        notify(`The run that you left could not be read, and was set aside. ${(error as Error).message}`);
        attempt(() => {
          sessionStorage.setItem(`${key}:unread:${Date.now()}`, code!);
          sessionStorage.removeItem(key);
        });
      }
    },
  };
}
