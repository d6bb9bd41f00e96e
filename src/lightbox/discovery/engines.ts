import { isWordpressAttachment } from './wordpress.js';

/** What is known of the markup that one blog engine, plugin or library writes. The strings are CSS selectors. */
interface Engine {
  /** One post. */
  post?: string;
  /** One post's text, for themes that do not mark the post itself. */
  content?: string;
  /** Pictures that belong together, however small. */
  gallery?: string;
  /** Never content, nor is anything inside. */
  ignore?: string;
  /** A gallery that shows a few of its pictures at a time. */
  carousel?: string;
  /** A carousel's copy of a slide. */
  clone?: string;
  /** A link to a page that only shows the picture, which the viewer opens in its place. */
  attachment?: string;
  /** Tells such a link where no selector can. */
  isAttachment?(link: HTMLAnchorElement | HTMLAreaElement, image: HTMLImageElement): boolean;
  /** An element that paints the image inside it as its own background, and hides the image. */
  standIn?: string;
  /** A link whose `title` is the caption, whatever its image says. */
  titled?: string;
  /** A link that always opens the viewer, whatever it holds and wherever it points. */
  opener?: string;
  /** What holds a picture together with its caption, and the caption within that. */
  caption?: [frame: string, text: string];
  /** The attributes where a lazy loader keeps `src` and `srcset` until they are needed. */
  lazy?: { src: string; srcset: string };
  /** Whether an address with no extension is an image all the same. */
  isImage?(url: string): unknown;
  /** The address of the full size. */
  original?(image: HTMLImageElement): string | false | null | undefined;
  /** An address where the full size may be. The viewer falls back if it is not there. */
  guess?(image: HTMLImageElement, url: string): string | false | null | undefined;
}

type SelectorKey = { [Key in keyof Engine]-?: Engine[Key] extends string | undefined ? Key : never }[keyof Engine];

const engines: Record<string, Engine> = {
  // Hugo, Jekyll and other Markdown.
  html: {
    // A class on the body names the kind of page, and takes in its header and icons.
    post: 'article,.post:not(body),.hentry,.h-entry',
    content: '.entry-content,.post-content',
    gallery: '.gallery:not(body)',
    ignore:
      'nav,noscript,button,label,summary,[usemap],[contenteditable=true],[role=button]:not(img,a),:is(img,svg):is([hidden],[role=presentation],[role=none],[aria-hidden=true],[onclick]),a[href*="/wiki/File:"]',
    caption: ['figure', ':scope>figcaption'],
    isImage: (url) => /^data:image\/|^blob:|[?&](fm|format)=(jpe?g|png|webp|avif)/.test(url),
  },
  wordpressBlocks: {
    post: '.wp-block-post',
    gallery: '.wp-block-gallery',
    // WordPress opens the pictures in its own lightbox's container itself.
    ignore: '.wp-lightbox-container,.wp-lightbox-overlay',
    standIn: '.is-image-fill>.wp-block-media-text__media',
    isAttachment: isWordpressAttachment,
  },
  wordpressClassic: {
    attachment: '.gallery-icon a,.gallery .gallery-item a,[rel~=attachment],[href*="?attachment_id="]',
    caption: ['.wp-caption,.gallery-item', '.wp-caption-text,.gallery-caption'],
    guess: (image, url) =>
      image.matches(':is([class*=wp-image-],[class*=attachment-],.gallery-item *):not(.size-full,.size-full>*)') &&
      url.replace(/-\d+x\d+(\.\w+)(\?.*)?$/, '$1'),
  },
  jetpack: {
    gallery: '.tiled-gallery,.wp-block-jetpack-tiled-gallery',
    attachment: '.tiled-gallery-item a',
    original: (image) => image.dataset.origFile,
  },
  woocommerce: { carousel: '.woocommerce-product-gallery', ignore: '.flex-control-thumbs,.zoomImg' },
  nextgen: { gallery: '.ngg-galleryoverview', titled: '.ngg-gallery-thumbnail>a' },
  lazysizes: { lazy: { src: 'data-src', srcset: 'data-srcset' } },
  wpRocket: { lazy: { src: 'data-lazy-src', srcset: 'data-lazy-srcset' } },
  ghost: {
    content: '.gh-content',
    gallery: '.kg-gallery-card',
    ignore: '.kg-bookmark-card,.author-profile-image',
    original: (image) => image.closest('.kg-image-card,.kg-gallery-card') && declared(image, 'src'),
  },
  blogger: {
    content: '.post-body',
    caption: ['.tr-caption-container,tbody:has(>tr>.tr-caption)', '.tr-caption'],
    isImage: (url) => /^[^?]+=[sw]\d+(-[\w-]+)?$/.test(url),
  },
  lightbox2: { opener: '[rel^=lightbox],[data-lightbox]' },
  carousels: {
    carousel:
      '.slick-slider,.swiper,.owl-carousel,.splide,.flexslider,.carousel:not(body),[aria-roledescription=carousel]',
    // The small copies that steer a carousel.
    ignore: '.slick-dots,.swiper-thumbs,.splide--nav,.carousel-indicators',
    clone: '.slick-cloned,.swiper-slide-duplicate,.cloned,.clone,[class*=slide--clone],.bx-clone,.tns-slide-cloned',
  },
  formulas: { ignore: 'mjx-container,.katex,span.math,div.math>p,img.math,img.latex,.mwe-math-element' },
  // A click on these is a part of using them.
  mapsAndCharts: { ignore: '.leaflet-container,.gm-style,.highcharts-container,.js-plotly-plot,.recharts-wrapper' },
};

const gathered: Record<string, unknown[]> = {};

/** What all engines say on one point. */
export function rules<Key extends keyof Engine>(key: Key): NonNullable<Engine[Key]>[] {
  gathered[key] ??= Object.values(engines).flatMap((engine) => (engine[key] ? [engine[key]] : []));
  return gathered[key] as NonNullable<Engine[Key]>[];
}

/** One selector for what any engine means by this. */
export const selectorFor = (key: SelectorKey): string => rules(key).join();

/** An element's real `src` or `srcset`, which a lazy loader may be holding back. */
export function declared(element: Element, attribute: 'src' | 'srcset'): string {
  const names = [...rules('lazy').map((lazy) => lazy[attribute]), attribute];
  return names.map((name) => element.getAttribute(name)).find(Boolean) ?? '';
}
