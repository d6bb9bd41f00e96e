/**
 * Real touch input, through Chromium's DevTools protocol. Each event is stamped with a time of the test's choosing,
 * so that a flick is as quick on a loaded machine as on an idle one.
 */
export async function useFingers(page) {
  const session = await page.context().newCDPSession(page);
  let clock = 0;
  let points = [];

  function send(type, milliseconds) {
    clock += milliseconds;
    const touchPoints = type === 'touchEnd' ? [] : points.map(([x, y], id) => ({ x, y, id }));
    return session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: clock / 1000 });
  }

  const fingers = {
    async down(...places) {
      clock = Math.max(clock, Date.now());
      points = places;
      await send('touchStart', 10);
    },
    /** Moves each finger to its new place, over this many milliseconds. */
    async move(milliseconds, ...places) {
      const from = points;
      for (const share of [0.25, 0.5, 0.75, 1]) {
        points = from.map((point, id) => point.map((value, axis) => value + (places[id][axis] - value) * share));
        await send('touchMove', milliseconds / 4);
      }
    },
    /** Lifts all fingers, after they have rested for this many milliseconds. */
    up: (rest = 0) => send('touchEnd', rest),
    async drag(milliseconds, from, to) {
      await fingers.down(from);
      await fingers.move(milliseconds, to);
      await fingers.up();
    },
    async doubleTap(place) {
      await fingers.down(place);
      await Promise.all([fingers.up(30), send('touchStart', 80), fingers.up(30)]);
    },
  };
  return fingers;
}
