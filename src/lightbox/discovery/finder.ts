import type { Settings } from '../options.js';
import { hasDecorationClass, looksLikeDecoration } from './decoration.js';
import { selectorFor } from './engines.js';
import { fileOf, imageOf, isOpener, LINK, type Link, leadsToImage } from './links.js';

const PAGE_FURNITURE = 'header,footer,aside,#header,#footer,#sidebar,.site-header,.site-footer,.widget-area';

const either = (selector: string, optional: string) => (optional ? `${selector},${optional}` : selector);

export type Finder = ReturnType<typeof createFinder>;

/**
 * Decides which elements are pictures, and which belong together. A linked picture is known by its link.
 * `routedLinks` selects the links that are an app's addresses for pictures.
 */
export function createFinder(settings: Settings, routedLinks = '') {
  const posts = selectorFor('post');
  const contents = selectorFor('content');
  const clones = selectorFor('clone');
  const pictureLinks = either(selectorFor('attachment'), routedLinks);
  const ignored = selectorFor('ignore');
  const galleries = either(selectorFor('gallery'), settings.gallery);
  const excluded = either('[data-no-lightbox],a[download]', settings.exclude);
  const candidates = `img,:is(a,area):is(${selectorFor('opener')})`;

  const postOf = (element: Element) => element.closest(posts) ?? element.closest(contents);

  const isClone = (element: Element) => !!element.closest(clones);

  /** A post has headers and asides of its own, and a scope says where the content is. */
  const isFurniture = (image: Element) =>
    !settings.scope && image.closest(PAGE_FURNITURE)?.closest(`main,${posts},${contents}`) === null;

  /** Such as a counter's pixel, or a picture's twin for a dark theme. Galleries and links hide pictures to be opened. */
  const isHidden = (element: Element) =>
    element instanceof HTMLImageElement && !element.closest(galleries) && !element.getClientRects().length;

  /** The picture that an element is part of, if any. A carousel's clones pass. */
  function pictureAt(target: Element): Element | undefined {
    const link = target.closest<Link>(LINK);
    const image = link ? imageOf(link) : target instanceof HTMLImageElement && target;
    const inner = image || link;
    if (!inner || inner.closest(excluded) || (settings.scope && !inner.closest(settings.scope))) return;
    if (link && isOpener(link)) return link;
    if (!image || image.closest(ignored) || hasDecorationClass(image)) return;
    if (link) return leadsToImage(link) || link.matches(pictureLinks) ? link : undefined;
    return image.closest(galleries) || !(isFurniture(image) || looksLikeDecoration(image)) ? image : undefined;
  }

  /** Every picture in a part of the page, in order. */
  function picturesIn(root: ParentNode, isWanted: (element: Element) => boolean = () => true): Element[] {
    const found = new Set<Element>();
    for (const candidate of root.querySelectorAll(candidates)) {
      const element = isWanted(candidate.closest(LINK) ?? candidate) && pictureAt(candidate);
      if (element && !isClone(element)) found.add(element);
    }
    return [...found];
  }

  /** A name or a node that is the same for all the pictures of a group. */
  function groupKey(element: Element): string | ParentNode {
    const { group } = settings;
    if (isOpener(element)) {
      const name = element.getAttribute('data-lightbox');
      return name ? `=${name}` : (element.getAttribute('rel')?.match(/^lightbox(\[.*\]|\S+)/)?.[0] ?? element);
    }
    if (group === 'none') return element;
    if (group === 'page') return document;
    return (group === 'gallery' && element.closest(galleries)) || postOf(element) || document;
  }

  /** The pictures that open together with this one, and its place among them. */
  function groupOf(element: Element): [elements: Element[], index: number] {
    const key = groupKey(element);
    const group = picturesIn(
      typeof key === 'string' ? document : key,
      (other) => groupKey(other) === key && !isHidden(other),
    );
    const index = isClone(element)
      ? group.findIndex((other) => fileOf(other) === fileOf(element))
      : group.indexOf(element);
    return index < 0 ? [[element], 0] : [group, index];
  }

  return { pictureAt, picturesIn, groupOf, postOf, isClone };
}
