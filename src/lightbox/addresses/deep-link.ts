import { createMatcher } from '../../matcher/create-matcher.js';
import { isRouteFragment } from './other-router.js';
import type { PictureId } from './picture-id.js';

/** Readers share these links, so a new format needs a new version beside this one. */
const LINK_PATTERN = '/lightbox/v1/{file}[/in-{post}][/{copy}]';

/** No link of ours is longer, so a longer fragment is not read. */
const MAX_LENGTH = 100;

/** The fragment that names a picture, `#` included. */
export const formatLink = ({ file, post, copy }: PictureId): string =>
  `#lightbox/v1/${file}${post ? `/in-${post}` : ''}${copy > 1 ? `/${copy}` : ''}`;

/** The picture that a fragment names, if it is one of ours. */
export function parseLink(fragment: string): PictureId | undefined {
  if (fragment.length > MAX_LENGTH || !/^#lightbox/i.test(fragment)) return undefined;
  const matcher = createMatcher<'picture'>();
  matcher.add('GET', LINK_PATTERN, 'picture');
  // Messengers and mail programs take the punctuation that follows a link for part of it.
  const match = matcher.match('GET', `/${fragment.slice(1).replace(/\W+$/, '')}`);
  if (!match) return undefined;
  const { file, post, copy } = match.params as { file: string; post?: string; copy?: string };
  return { file, post, copy: Number(copy ?? 1) };
}

/** Where another router has the fragment, the link is the query's last parameter. */
const QUERY_LINK = /[?&]lightbox=(v1\/[^&]*)$/;

/** The picture that an address names, if any. */
export function readLink({ hash, search }: URL): PictureId | undefined {
  const [, inQuery] = QUERY_LINK.exec(search) ?? [];
  return parseLink(inQuery ? `#lightbox/${inQuery}` : hash);
}

/** A page's address, naming no picture. */
export function withoutLink(page: URL): URL {
  const url = new URL(page);
  if (parseLink(url.hash)) url.hash = '';
  if (QUERY_LINK.test(url.search)) url.search = url.search.replace(QUERY_LINK, '');
  return url;
}

/** A page's address, naming this picture. */
export function withLink(page: URL, id: PictureId): URL {
  const url = withoutLink(page);
  const fragment = formatLink(id);
  if (isRouteFragment(url.hash)) url.search += fragment.replace('#lightbox/', url.search ? '&lightbox=' : 'lightbox=');
  else url.hash = fragment;
  return url;
}
