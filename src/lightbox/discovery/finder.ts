import type { Settings } from '../options.js';
import { hasDecorationClass, looksLikeDecoration, looksLikeDiagram } from './decoration.js';
import { rules, selectorFor } from './engines.js';
import { fileOf, imageOf, isOpener, LINK, type Link, leadsToImage, leadsToVideo } from './links.js';
import { playerFor } from './videos.js';
import { isOnOffer } from './visibility.js';

const PAGE_FURNITURE = 'header,footer,aside,#header,#footer,#sidebar,.site-header,.site-footer,.widget-area';

/** What may be a picture by itself. */
export const GRAPHIC = ':is(img,svg):not(svg *)';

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
  const galleries = either(`${selectorFor('gallery')},${selectorFor('carousel')}`, settings.gallery);
  const alwaysContent = `${galleries},${selectorFor('standIn')}`;
  const excluded = either('[data-no-lightbox],a[download]', settings.exclude);
  const candidates = `${GRAPHIC},:is(a,area):is(${selectorFor('opener')})`;

  const postOf = (element: Element) => element.closest(posts) ?? element.closest(contents);

  const isClone = (element: Element) => !!element.closest(clones);

  /** A post has headers and asides of its own, and a scope says where the content is. */
  const isFurniture = (graphic: Element) =>
    !settings.scope && graphic.closest(PAGE_FURNITURE)?.closest(`main,${posts},${contents}`) === null;

  const opensInViewer = (link: Link, image: HTMLImageElement) =>
    leadsToImage(link) ||
    leadsToVideo(link) ||
    link.matches(pictureLinks) ||
    (settings.embeds && playerFor(link.href)) ||
    rules('isAttachment').some((isAttachment) => isAttachment(link, image));

  function isContent(graphic: Element): boolean {
    if (graphic instanceof SVGSVGElement) return !isFurniture(graphic) && looksLikeDiagram(graphic);
    if (graphic.closest(alwaysContent)) return true;
    return !isFurniture(graphic) && !looksLikeDecoration(graphic as HTMLImageElement);
  }

  /** The picture that an element is part of, if any. A carousel's clones pass. */
  function pictureAt(target: Element): Element | undefined {
    const link = target.closest<Link>(LINK);
    // A link inside a diagram is the diagram's own business.
    if (link instanceof SVGElement) return;
    const graphic = link ? imageOf(link) : target.closest(GRAPHIC);
    const inner = graphic ?? link;
    if (!inner || inner.closest(excluded) || (settings.scope && !inner.closest(settings.scope))) return;
    if (link && isOpener(link)) return link;
    if (!graphic || graphic.closest(ignored) || hasDecorationClass(graphic)) return;
    if (link) return opensInViewer(link, graphic as HTMLImageElement) ? link : undefined;
    return isContent(graphic) ? graphic : undefined;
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

  /** The gallery that holds a picture, if opening one of its pictures leads to the others. */
  const galleryOf = (element: Element) => (settings.group === 'none' ? null : element.closest(galleries));

  /** A name or a node that is the same for all the pictures of a group. */
  function groupKey(element: Element): string | ParentNode {
    const { group } = settings;
    if (isOpener(element)) {
      const name = element.getAttribute('data-lightbox');
      return name ? `=${name}` : (element.getAttribute('rel')?.match(/^lightbox(\[.*\]|\S+)/)?.[0] ?? element);
    }
    if (group === 'none') return element;
    if (group === 'page') return document;
    return (group === 'gallery' && galleryOf(element)) || postOf(element) || document;
  }

  /** The pictures that open together with this one, and its place among them. */
  function groupOf(element: Element): [elements: Element[], index: number] {
    const key = groupKey(element);
    const members = picturesIn(typeof key === 'string' ? document : key, (other) => groupKey(other) === key);
    const group = members.filter((other) => isOnOffer(other, galleryOf));
    const index = isClone(element)
      ? group.findIndex((other) => fileOf(other) === fileOf(element))
      : group.indexOf(element);
    return index < 0 ? [[element], 0] : [group, index];
  }

  return { pictureAt, picturesIn, groupOf, galleryOf, postOf, isClone };
}
