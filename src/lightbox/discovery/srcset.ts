import type { Source } from '../picture.js';

// As in HTML: only ASCII white space counts. An address runs to the next of it, so it may hold commas, and commas at
// its end close the candidate. Otherwise its descriptors run to the next comma outside brackets.
const CANDIDATE = /([^\t\n\f\r ,](?:[^\t\n\f\r ]*[^\t\n\f\r ,])?)((?:\([^)]*\)?|[^,])*)/g;
const WIDTH = /^(?:\d+h )?0*([1-9]\d*)w(?: \d+h)?$/;
const DENSITY = /^((?:\d*\.)?\d+(?:[eE][+-]?\d+)?)x$/;

/**
 * The candidates of a `srcset`, smallest first, less those that a browser would drop. Those given by density have no
 * known width, so theirs is 0.
 */
export function parseSrcset(srcset: string): Source[] {
  return [...srcset.matchAll(CANDIDATE)]
    .map(([, url, written]) => {
      const descriptors = written!.match(/[^\t\n\f\r ]+/g)?.join(' ') ?? '1x';
      const width = Number(WIDTH.exec(descriptors)?.[1] ?? 0);
      return { url: url!, width, rank: width || Number(DENSITY.exec(descriptors)?.[1]) };
    })
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ url, width }) => ({ url, width }));
}
