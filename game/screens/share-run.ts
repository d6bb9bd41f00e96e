import type { Run } from '../simulation/run.js';
import { action } from '../ui/icons.js';
import { photograph } from '../ui/photograph.js';
import { share } from '../ui/share.js';
import type { Cabinet } from './cabinet.js';
import { tallyOf, titleOf } from './wording.js';

/** The button of a card that shares a run, as it stands on the board. */
export function shareAction({ frame, stage, options }: Cabinet, run: Run, text: string): HTMLElement {
  const code = run.code();

  function photographBoard(): File {
    const figure = run.setup.mode === 'duel' ? tallyOf(run) : String(run.rules.score());
    stage.draw();
    return photograph(frame.canvas, `${run.setup.config.title} · ${titleOf(run)}`, figure);
  }

  return action('share', 'Share', () => {
    const offer = { text, code, link: options.replayUrl?.(code), photograph: photographBoard };
    share(frame.menu.firstElementChild!, offer, frame.announce);
  });
}
