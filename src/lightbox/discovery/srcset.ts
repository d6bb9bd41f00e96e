import type { Source } from '../picture.js';

// As in HTML, an address runs to the next white space, so it may hold commas, but does not end in one.
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:\s+([\d.]+)([wx])[^,]*)?/g;

/** The candidates of a `srcset`, smallest first. Those given by density have no known width, so theirs is 0. */
export function parseSrcset(srcset: string): Source[] {
  return [...srcset.matchAll(CANDIDATE)]
    .map(([, url, size = 1, unit]) => ({ url: url!, size: Number(size), unit }))
    .sort((a, b) => a.size - b.size)
    .map(({ url, size, unit }) => ({ url, width: unit === 'w' ? size : 0 }));
}
