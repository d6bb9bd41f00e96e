import { expect, test } from 'vitest';
import { isFileName } from '../../../src/lightbox/discovery/captions.js';
import { playerFor } from '../../../src/lightbox/discovery/videos.js';

const YOUTUBE = 'https://www.youtube-nocookie.com/embed/abcDEF123-_?autoplay=1&start=';
const VIMEO = 'https://player.vimeo.com/video/123?autoplay=1&dnt=1';

test.each([
  ['https://www.youtube.com/watch?v=abcDEF123-_', `${YOUTUBE}0`],
  ['http://m.youtube.com/watch?list=x&v=abcDEF123-_&t=1h2m3s', `${YOUTUBE}3723`],
  ['https://youtu.be/abcDEF123-_?si=x&t=90', `${YOUTUBE}90`],
  ['https://youtube.com/shorts/abcDEF123-_', `${YOUTUBE}0`],
  ['https://vimeo.com/123#t=1m', `${VIMEO}#t=60s`],
  ['https://vimeo.com/123/9f8e', `${VIMEO}&h=9f8e#t=0s`],
  ['https://player.vimeo.com/video/123?h=9f8e', `${VIMEO}&h=9f8e#t=0s`],
  ['https://www.youtube.com/@channel', undefined],
  ['https://vimeo.com/123films', undefined],
  ['https://youtube.com.blog.test/watch?v=abcDEF123-_', undefined],
  ['https://blog.test/?u=https://youtu.be/abcDEF123-_', undefined],
])('the player for %s is %s', (url, player) => expect(playerFor(url)).toBe(player));

test.each([
  ['_images/a.jpg', '/_images/a.jpg'],
  ['IMG_0042', '/b.jpg'],
  ['DSC01234', '/b.jpg'],
  ['my photo.JPG', '/my%20photo.JPG'],
  ['Screenshot 2024-05-01 at 9.41.00\u202fPM', '/b.png'],
  ['canola2', '/2008/canola2-300x200.jpg'],
  ['alt text', '/b.png'],
])('%j is no caption for %s', (text, file) => expect(isFileName(text, file)).toBe(true));

test.each([
  ['harbour', '/harbour.jpg'],
  ['1984', '/1984/cover.jpg'],
  ['K2', '/K2-from-the-south.jpg'],
  ['The same chart, saved as chart.png', '/b.png'],
  ['Image of the day', '/b.png'],
])('%j is a caption for %s', (text, file) => expect(isFileName(text, file)).toBe(false));
