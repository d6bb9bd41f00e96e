// Headers whose value is a list, with commas between its items (RFC 9110, section 5.6.1).

/** Each item of these is a name, perhaps with a value, and a name counts once. */
const LISTS_OF_NAMES = new Set([
  'accept-ch',
  'accept-encoding',
  'accept-ranges',
  'access-control-allow-headers',
  'access-control-allow-methods',
  'access-control-expose-headers',
  'allow',
  'cache-control',
  'clear-site-data',
  'connection',
  'content-language',
  'permissions-policy',
  'pragma',
  'preference-applied',
  'reporting-endpoints',
  'timing-allow-origin',
  'trailer',
  'vary',
]);

/** The items of these can repeat, or have commas of their own. */
const OTHER_LISTS = new Set([
  'accept',
  'accept-patch',
  'accept-post',
  'alt-svc',
  'authentication-info',
  'cache-status',
  'link',
  'proxy-authenticate',
  'server-timing',
  'upgrade',
  'via',
  'warning',
  'www-authenticate',
  'x-robots-tag',
]);

export const itemsOf = (list: string): string[] =>
  (list.match(/(?:"(?:\\.|[^"\\])*"?|[^,])+/g) ?? []).map((item) => item.trim()).filter((item) => item !== '');

const nameOf = (item: string): string => item.split('=', 1)[0]!.toLowerCase();

/** Adds the headers that `own` lacks, and the items that its lists lack. Where both have a value, its own stays. */
export function mergeHeaders(own: Headers, added: Headers): void {
  for (const [name, value] of added) {
    const present = own.get(name);
    if (present === null || name === 'set-cookie' || (OTHER_LISTS.has(name) && present !== value)) {
      own.append(name, value);
    } else if (LISTS_OF_NAMES.has(name)) {
      const names = new Set(itemsOf(present).map(nameOf));
      for (const item of itemsOf(value)) if (!names.has(nameOf(item))) own.append(name, item);
    }
  }
}
