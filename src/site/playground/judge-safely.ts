import type { Experiment } from './experiment.js';
import { type Findings, noFindings } from './findings.js';

const PATIENCE_MS = 2000;
const TOO_SLOW = `Matching was stopped after ${PATIENCE_MS / 1000} seconds. Look for a regular expression that can match the same text in many ways, such as (a+)+.`;

let idleWorker: Worker | undefined;

/** A shared link can hold a regular expression that never ends. In a worker, it can be stopped. */
export function judgeSafely(experiment: Experiment, signal: AbortSignal): Promise<Findings> {
  const worker = idleWorker ?? new Worker(new URL('./judge-worker.ts', import.meta.url), { type: 'module' });
  idleWorker = undefined;

  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout>;

    /** A worker that has answered is kept for the next keystroke. */
    function release({ canBeReused }: { canBeReused: boolean }): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', abandon);
      if (canBeReused && !idleWorker) idleWorker = worker;
      else worker.terminate();
    }
    function abandon(): void {
      release({ canBeReused: false });
      reject(signal.reason);
    }
    function giveUp(trouble: string): void {
      release({ canBeReused: false });
      resolve(noFindings(trouble));
    }

    signal.addEventListener('abort', abandon);
    worker.onerror = () => giveUp('The matcher could not be fetched. Reload the page to try again.');
    worker.onmessage = ({ data }: MessageEvent<Findings | 'started'>) => {
      if (data === 'started') {
        // The clock starts here, so that a slow connection is not taken for a slow pattern.
        timer = setTimeout(() => giveUp(TOO_SLOW), PATIENCE_MS);
      } else {
        release({ canBeReused: true });
        resolve(data);
      }
    };
    worker.postMessage(experiment);
  });
}
