import type { Finder } from '../discovery/finder.js';
import { fileOf, IMAGE_FILE, writtenFile } from '../discovery/links.js';

/** Names a picture by what it is, not by where it stands, so that the name outlives changes to the page. */
export type PictureId = {
  file: string;
  post?: string | undefined;
  /** Which of the copies of the file, counted from the end, since blogs grow at the top. */
  copy: number;
};

/** A file's name, if it has no character that could be spelt in two ways. */
const PLAIN_NAME = /^(?!svg:)[^?#]*\/([\w.-]+)([?#]|$)/;

/** 32-bit FNV-1a over UTF-16 code units, in base 36. Shared links depend on it, so it can never change. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The host may change with a CDN, and the query of an image file with a cache, so neither counts. */
export function fileId(url: string): string {
  return fingerprint(url.replace(/^\w+:\/\/[^/]*/, '').replace(IMAGE_FILE.test(url) ? /[?#].*/ : /#.*/, ''));
}

function postId(finder: Finder, element: Element): string | undefined {
  const post = finder.postOf(element);
  const name = post && post.id + (post.querySelector('h1,h2,h3')?.textContent?.trim() ?? '');
  return name ? fingerprint(name) : undefined;
}

/**
 * The copies of a file in a post, last first. If the post is gone or renamed, those of the whole page.
 * A `hint`, which every spelling of the file's address holds, saves resolving and hashing all the others.
 */
function copiesOf(finder: Finder, file: string, post?: string, hint = ''): Element[] {
  const isCopy = (element: Element) => writtenFile(element).includes(hint) && fileId(fileOf(element)) === file;
  const copies = finder.picturesIn(document, isCopy).reverse();
  const inPost = copies.filter((element) => postId(finder, element) === post);
  return inPost.length ? inPost : copies;
}

export function identify(finder: Finder, element: Element): PictureId {
  const url = fileOf(element);
  const file = fileId(url);
  const post = postId(finder, element);
  return { file, post, copy: copiesOf(finder, file, post, PLAIN_NAME.exec(url)?.[1]).indexOf(element) + 1 || 1 };
}

export function locate(finder: Finder, { file, post, copy }: PictureId): Element | undefined {
  const copies = copiesOf(finder, file, post);
  return copies[copy - 1] ?? copies[0];
}
