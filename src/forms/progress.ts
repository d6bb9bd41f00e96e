// Middleware can redirect a form before its action has run, as when a session has ended. Then nothing is saved.
import type { RouterControls } from 'myriapod';

export interface Progress {
  hasActed: boolean;
  wasRedirected: boolean;
}

/** The key under which an action's context carries its form's progress. */
const PROGRESS = /* @__PURE__ */ Symbol('progress');

export const contextFor = (input: unknown, progress: Progress): object => ({ input, [PROGRESS]: progress });

export const wasTurnedAway = ({ hasActed, wasRedirected }: Progress): boolean => wasRedirected && !hasActed;

/** Gives the function that stops it. */
export function watchActions(router: RouterControls): () => void {
  return router.on('action', ({ context }) => {
    const progress = (context as { [PROGRESS]?: Progress })[PROGRESS];
    if (progress) progress.hasActed = true;
  });
}
