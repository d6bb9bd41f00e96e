/** The viewer's strings. In `counter` and `position`, `%1` is the picture's number and `%2` is the count. */
export interface LightboxLabels {
  viewer: string;
  /** Names an unlinked picture that has no `alt`. */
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
}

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
  /** Whether the address names the picture on show. Back closes the viewer either way. */
  deepLinks: boolean;
  /** Milliseconds that opening and closing take. */
  openDuration: number;
  /** Milliseconds that sliding and zooming take. */
  moveDuration: number;
  /** Milliseconds that a picture takes to fade in once it has loaded. */
  fadeDuration: number;
  /** Milliseconds that the slideshow stays on a picture. */
  slideshowInterval: number;
  labels: LightboxLabels;
}

export type ViewerOptions = Partial<Omit<Settings, 'labels'>> & { labels?: Partial<LightboxLabels> };

export const defaultSettings = (): Settings => ({
  scope: '',
  exclude: '',
  gallery: '',
  group: 'gallery',
  loop: false,
  counter: true,
  thumbnails: true,
  deepLinks: true,
  openDuration: 320,
  moveDuration: 400,
  fadeDuration: 200,
  slideshowInterval: 4000,
  labels: {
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
    counter: '%1 / %2',
    position: 'Picture %1 of %2',
    failed: 'This picture could not be loaded.',
  },
});

export const formatPosition = (label: string, index: number, count: number): string =>
  label.replace(/%[12]/g, (mark) => `${mark === '%1' ? index + 1 : count}`);

/** Copies options into settings. A wrong one is named in the console and left out, since the page must still work. */
export function applyOptions<Target extends object>(target: Target, options: object, prefix = ''): Target {
  const settings = target as Record<string, unknown>;
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const name = prefix + key;
    const fault = Object.hasOwn(settings, key)
      ? findFault(name, value, typeof settings[key])
      : `is unknown. Use one of: ${Object.keys(settings).join(', ')}`;
    if (fault) console.warn(`Lightbox: the option "${name}" ${fault}. Its value was ignored:`, value);
    else if (name === 'labels') applyOptions(settings.labels as object, value, 'labels.');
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
