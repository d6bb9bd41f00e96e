import { matchLink } from './link-pattern.js';
import type { PictureId } from './picture-id.js';

/** No link of ours is longer, so a longer fragment is not read. */
const MAX_LENGTH = 100;

/** The fragment that names a picture, `#` included. */
export const formatLink = ({ file, post, copy }: PictureId): string =>
  `#lightbox/v1/${file}${post ? `/in-${post}` : ''}${copy > 1 ? `/${copy}` : ''}`;

/** The picture that a fragment names, if it is one of ours. */
export function parseLink(fragment: string): PictureId | undefined {
  // Messengers and mail programs take the punctuation that follows a link for part of it.
  const params = fragment.length <= MAX_LENGTH && matchLink(`/${fragment.slice(1).replace(/\W+$/, '')}`);
  if (params) return { file: params.file!, post: params.post, copy: Number(params.copy ?? 1) };
}
