import { type Picture, pictures } from './albums.js';

/** The size that is always at hand: the service worker stores it ahead. */
const USUAL_WIDTH = 960;

/** The widths of a picture's files. A very wide one gets a step between the usual size and its own. */
export const widthsOf = ({ width }: Picture): number[] =>
  width > 2000 ? [480, USUAL_WIDTH, 1440, width] : [480, USUAL_WIDTH, width];

export const fileOf = ({ name }: Picture, width: number): string => `pictures/${name}-${width}.avif`;

/** The picture at an address such as `/pictures/dunes-960.avif`. */
export const pictureAt = (src?: string): Picture | undefined =>
  pictures.find((picture) => src === `/${fileOf(picture, USUAL_WIDTH)}`);

export function imageAttributes(
  picture: Picture,
  base: string,
): { src: string; srcset: string; width: number; height: number } {
  const sources = widthsOf(picture).map((width) => `${base}${fileOf(picture, width)} ${width}w`);
  const { width, height } = picture;
  return { src: base + fileOf(picture, USUAL_WIDTH), srcset: sources.join(', '), width, height };
}
