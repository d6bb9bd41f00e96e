import type { Labels } from '../labels.js';
import { createButton } from './controls/buttons.js';
import { copyCaption } from './copy-caption.js';
import { part, setAttributes } from './dom.js';

/** Pixels above and below the text together, as in the style sheet. */
const PADDING = 14;
/** The share of the window's height that an unfolded caption may take from the picture. */
const UNFOLDED_SHARE = 0.45;

/**
 * The caption beneath a picture. One that is too long for the room that the picture leaves is folded, and `onToggle`
 * is called when the reader unfolds or folds it.
 */
export function createCaption(source: string | Element, labels: Labels, onToggle: () => void) {
  const words = part('', 'div', ...copyCaption(source));
  const text = words.textContent!.replace(/\s+/g, ' ').trim();
  const cue = createButton('unfold', labels, () => setUnfolded(!isUnfolded));
  const element = part('legend', 'div', words, cue);
  let isUnfolded = false;

  function setUnfolded(value: boolean) {
    if (value === isUnfolded || cue.hidden) return;
    isUnfolded = value;
    words.scrollTop = 0;
    onToggle();
  }

  words.className = 'words';
  words.lang = document.documentElement.lang;
  words.onfocus = words.onwheel = () => setUnfolded(true);
  element.hidden = !text;

  return {
    element,
    words,
    text,
    /** Takes the lines that fit in the spare pixels, and at least one. Gives its height. */
    fit(spare: number, windowHeight: number): number {
      if (!text) return 0;
      cue.hidden = true;
      const style = getComputedStyle(words);
      const line = Number.parseFloat(style.lineHeight) || Number.parseFloat(style.fontSize);
      const heightFor = (room: number) => Math.max(1, Math.floor((room - PADDING) / line)) * line + PADDING;
      words.style.maxHeight = `${heightFor(spare) - PADDING}px`;
      const overflows = () => words.scrollHeight > words.clientHeight + 2;
      cue.hidden = !overflows();
      if (isUnfolded)
        words.style.maxHeight = `${heightFor(Math.max(spare, windowHeight * UNFOLDED_SHARE)) - PADDING}px`;
      setAttributes(cue, { 'aria-expanded': isUnfolded });
      words.tabIndex = overflows() ? 0 : -1;
      return element.offsetHeight;
    },
  };
}
