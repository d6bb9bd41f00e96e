import fc from 'fast-check';
import { expect, test } from 'vitest';
import { confine, fit, soften, zoomAbout } from '../../../src/lightbox/viewer/geometry.js';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const size = fc.record({ width: between(10, 5000), height: between(10, 5000) });
const point = fc.record({ x: between(-3000, 3000), y: between(-3000, 3000) });
const zoom = between(1, 8);

test('a fitted picture keeps its shape, lies inside the room, and is as large as it may be', () => {
  fc.assert(
    fc.property(size, size, (picture, room) => {
      const { width, height } = fit(picture.width / picture.height, picture.width, room);
      expect(width / picture.width).toBeCloseTo(height / picture.height);
      expect(Math.max(width / room.width, height / room.height, width / picture.width)).toBeCloseTo(1);
    }),
  );
});

test('zooming keeps the same spot under the anchor', () => {
  fc.assert(
    fc.property(point, zoom, zoom, point, (centre, from, to, anchor) => {
      const view = zoomAbout({ ...centre, zoom: from }, to, anchor);
      for (const axis of ['x', 'y']) {
        expect((anchor[axis] - view[axis]) / to).toBeCloseTo((anchor[axis] - centre[axis]) / from);
      }
    }),
  );
});

test('a confined picture is centred or leaves no gap', () => {
  fc.assert(
    fc.property(point, zoom, size, size, (centre, zoom, picture, room) => {
      const { x } = confine({ ...centre, zoom }, picture, room);
      const overhang = (picture.width * zoom - room.width) / 2;
      expect(Math.abs(x)).toBeCloseTo(Math.min(Math.abs(centre.x), Math.max(0, overhang)));
    }),
  );
});

test('a soft edge gives way, ever less, and never past its stretch', () => {
  expect([-100, 40, 100].map((value) => soften(value, -100, 100))).toEqual([-100, 40, 100]);
  expect([200, 400, 1e9].map((value) => Math.round(soften(value, -100, 100)))).toEqual([141, 192, 340]);
  expect(soften(-200, -100, 100)).toBe(-soften(200, -100, 100));
});
