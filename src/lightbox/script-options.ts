import { defaultSettings, type ViewerOptions } from './options.js';

// Hosts, caches and consent managers put attributes of their own on script tags.
const FOREIGN = /^(cf|turbo|wp|no[A-Z]|rocket|cookie|minify|optimized|jetpack|pagespeed|nscript|astro|swup|barba|hid)/;

/** Reads options from a script tag's `data-` attributes. What cannot be converted is passed on, to be reported. */
export function readScriptOptions(dataset: DOMStringMap): ViewerOptions {
  const defaults: Record<string, unknown> = { ...defaultSettings() };
  const labels: Record<string, string> = {};
  const options: Record<string, unknown> = { labels };
  for (const [name, text = ''] of Object.entries(dataset)) {
    if (/^label[A-Z]/.test(name)) labels[name.slice('label'.length).toLowerCase()] = text;
    else if (!FOREIGN.test(name)) options[name] = convert(text, typeof defaults[name]);
  }
  return options;
}

function convert(text: string, type: string): unknown {
  const word = text.trim().toLowerCase();
  if (type === 'boolean' && /^(true|false|)$/.test(word)) return word !== 'false';
  if (type === 'number' && /^\d+$/.test(word)) return Number(word);
  return text.trim();
}
