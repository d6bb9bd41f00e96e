import { TRANSLATIONS } from './translations.js';

/** The viewer's strings. In `counter` and `position`, `%1` is the picture's number and `%2` is the count. */
export interface LightboxLabels {
  viewer: string;
  /** Tells screen readers that an unlinked picture opens. */
  open: string;
  close: string;
  previous: string;
  next: string;
  zoom: string;
  play: string;
  pause: string;
  fullscreen: string;
  original: string;
  counter: string;
  /** Announced to screen readers, and names each thumbnail. */
  position: string;
  failed: string;
  share?: string;
  /** Shown once Share has put the link on the clipboard. */
  copied?: string;
  download?: string;
  rotate?: string;
  /** Names the menu that holds the tools on a phone. */
  more?: string;
  /** Names the button that unfolds a long caption. */
  unfold?: string;
}

export type Labels = Required<LightboxLabels>;

export const ENGLISH: Labels = {
  viewer: 'Picture viewer',
  open: 'Enlarge picture',
  close: 'Close',
  previous: 'Previous picture',
  next: 'Next picture',
  zoom: 'Zoom',
  play: 'Start slideshow',
  pause: 'Pause slideshow',
  fullscreen: 'Full screen',
  original: 'Open the original',
  position: 'Picture %1 of %2',
  failed: 'This picture could not be loaded.',
  share: 'Share',
  copied: 'Link copied',
  download: 'Download',
  rotate: 'Rotate',
  more: 'More',
  unfold: 'Whole caption',
  counter: '%1 / %2',
};

/** The language of ours that is nearest to a `lang` attribute. */
export function nearestLanguage(tag: string): string {
  const lowerCase = tag.trim().toLowerCase();
  if (/^zh[-_](hant|tw|hk|mo)/.test(lowerCase)) return 'zh-Hant';
  const language = lowerCase.split(/[-_]/)[0]!;
  return Object.hasOwn(TRANSLATIONS, language) ? language : 'en';
}

/** Read at each use, since a page's router may change it. */
export const pageLanguage = (): string => nearestLanguage(document.documentElement.lang);

/** The strings of a language, but for those that the site has chosen itself. */
export function labelsIn(language: string, chosen: Partial<LightboxLabels>): Labels {
  return { ...ENGLISH, ...TRANSLATIONS[language], ...chosen };
}

export const formatPosition = (label: string, index: number, count: number): string =>
  label.replace(/%[12]/g, (mark) => `${mark === '%1' ? index + 1 : count}`);
