// The headings of the pages that a friend's link opens.
import { tallyOf, titleOf } from '../screens/wording.js';
import { mendCode } from '../simulation/mend-code.js';
import { inspectRun } from '../simulation/run.js';
import type { Heading } from './game-page.js';
import type { Links } from './links.js';

export function runHeading(heading: string, code: string): Heading {
  const later = () =>
    inspectRun(mendCode(code), (run): Heading => {
      if (run.setup.mode === 'duel') return { heading: `A duel, ${tallyOf(run)}` };
      return { heading: `Can you beat ${run.rules.score()}?`, detail: titleOf(run) };
    });
  return { heading, later };
}

export function levelHeading(links: Links, code: string): Heading {
  const later = () =>
    inspectRun(mendCode(code), ({ setup: { level } }): Heading => {
      if (typeof level !== 'object') return { heading: 'Level' };
      return {
        heading: level.name || 'A home-made level',
        aside: { label: 'Remix', href: links.remix(mendCode(code)) },
      };
    });
  return { heading: 'Level', later };
}
