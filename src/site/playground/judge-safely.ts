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

    function finish(findings: Findings | undefined, isSound = false): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', abandon);
      if (isSound && !idleWorker) idleWorker = worker;
      else worker.terminate();
      if (findings) resolve(findings);
      else reject(signal.reason);
    }
    const abandon = (): void => finish(undefined);

    signal.addEventListener('abort', abandon);
    worker.onerror = () => finish(noFindings('The matcher could not be fetched. Reload the page to try again.'));
    worker.onmessage = ({ data }: MessageEvent<Findings | 'started'>) => {
      // The clock starts here, so that a slow connection is not taken for a slow pattern.
      if (data === 'started') timer = setTimeout(finish, PATIENCE_MS, noFindings(TOO_SLOW));
      else finish(data, true);
    };
    worker.postMessage(experiment);
  });
}
