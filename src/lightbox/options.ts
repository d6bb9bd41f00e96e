import { ENGLISH, type LightboxLabels } from './labels.js';

export interface Settings {
  /** A selector: only pictures inside it open. By default, the page's content. */
  scope: string;
  /** A selector for pictures, or what holds them, to leave alone. */
  exclude: string;
  /** A selector for galleries, besides those of the known engines. */
  gallery: string;
  /** Which pictures open together. `gallery`, the default, groups by post outside galleries. */
  group: 'gallery' | 'post' | 'page' | 'none';
  /** Whether the first picture follows the last. Off by default. */
  loop: boolean;
  counter: boolean;
  thumbnails: boolean;
  /** Whether there is a button that shares the picture's link. */
  share: boolean;
  download: boolean;
  rotate: boolean;
  /** Whether a picture that links to YouTube or Vimeo plays in the viewer, though the link is not marked for it. */
  embeds: boolean;
  /** Whether the address names the picture on show. Back closes the viewer either way. */
  deepLinks: boolean;
  /** Whether an opening may add an entry to the history. It adds none on a page that has a router of its own. */
  history: boolean;
  /** Milliseconds that opening and closing take. */
  openDuration: number;
  /** Milliseconds that sliding and zooming take. */
  moveDuration: number;
  /** Milliseconds that a picture takes to fade in once it has loaded. */
  fadeDuration: number;
  /** Milliseconds that the slideshow stays on a picture. */
  slideshowInterval: number;
  /** The strings to use in place of those of the page's language. */
  labels: Partial<LightboxLabels>;
}

export type ViewerOptions = Partial<Settings>;

export const defaultSettings = (): Settings => ({
  scope: '',
  exclude: '',
  gallery: '',
  group: 'gallery',
  loop: false,
  counter: true,
  thumbnails: true,
  share: true,
  download: true,
  rotate: true,
  embeds: false,
  deepLinks: true,
  history: true,
  openDuration: 320,
  moveDuration: 400,
  fadeDuration: 200,
  slideshowInterval: 4000,
  labels: {},
});

/**
 * Copies options into settings. A wrong one is named in the console and left out, since the page must still work.
 * `model` has every name that is known, with a value of the right type.
 */
export function applyOptions<Target extends object>(
  target: Target,
  options: object,
  model: object = target,
  prefix = '',
): Target {
  const settings = target as Record<string, unknown>;
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const name = prefix + key;
    const fault = Object.hasOwn(model, key)
      ? findFault(name, value, typeof model[key as keyof object])
      : `is unknown. Use one of: ${Object.keys(model).join(', ')}`;
    if (fault) console.warn(`Lightbox: the option "${name}" ${fault}. Its value was ignored:`, value);
    else if (name === 'labels') applyOptions(settings.labels as object, value, ENGLISH, 'labels.');
    else settings[key] = value;
  }
  return target;
}

function findFault(name: string, value: unknown, type: string): string | undefined {
  if (typeof value !== type || value === null) return `must be of type ${type}`;
  if (type === 'number' && !((value as number) >= 0 && (value as number) < 2 ** 31)) return 'must be milliseconds';
  if (name === 'group' && !/^(gallery|post|page|none)$/.test(value as string)) {
    return 'must be gallery, post, page or none';
  }
  try {
    if (value && /^(scope|exclude|gallery|routedLinks)$/.test(name)) document.documentElement.matches(value as string);
  } catch {
    return 'must be a CSS selector';
  }
}
