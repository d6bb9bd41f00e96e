const withoutEndSlash = (url: string): string => url.replace(/\/+$/, '');

/** A name without what WordPress adds or changes when it makes a file's sizes and its page's slug. */
const stemOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/(-\d+x\d+|-scaled)?\.\w+$/, '')
    .replace(/-\d$|[\W_]/g, '');

/**
 * Whether a link leads to its own image's attachment page, which under pretty permalinks looks like any other page.
 * Our plugin tells the page's address. Without it, the page is named after the file or lies beneath the gallery's post.
 */
export function isWordpressAttachment(link: HTMLAnchorElement | HTMLAreaElement, image: HTMLImageElement): boolean {
  const { lightboxPage, link: savedPage } = image.dataset;
  const href = withoutEndSlash(link.href);
  if ([lightboxPage, savedPage].some((page) => page && withoutEndSlash(page) === href)) return true;
  if (lightboxPage || link.host !== location.host || !image.matches('[class*=wp-image-]')) return false;

  const [, parent, slug = ''] = /(.*)\/(.*)/.exec(withoutEndSlash(link.pathname)) ?? [];
  const isBeneathPost = !!parent && parent === withoutEndSlash(location.pathname);
  const isNamedAfterFile = stemOf(slug) === stemOf(image.src.replace(/.*\/|\?.*/g, ''));
  return image.closest('.wp-block-gallery') ? isBeneathPost || isNamedAfterFile : isBeneathPost && isNamedAfterFile;
}

/** The full size of an attachment, where our plugin has told it. */
export function toldFullSize(image: HTMLImageElement): { url: string; width: number; ratio: number } | undefined {
  const { lightboxFull: url, lightboxSize = '' } = image.dataset;
  const [width = 0, height = 0] = lightboxSize.split('x').map(Number);
  return url ? { url, width: width || Infinity, ratio: width / height } : undefined;
}
