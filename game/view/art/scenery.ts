import { art, CREAM, INK, oval, standing, star } from './pen.js';

export const WALL = standing(36, 36, (pen) => {
  pen.solid('M-12-15H12Q15-15 15-12V12Q15 15 12 15H-12Q-15 15-15 12V-12Q-15-15-12-15z', '#9c8378', () => {
    pen.fill('M-15-15H15V6Q15 9 12 9H-12Q-15 9-15 6z', '#d9c3ae');
    pen.line('M-11-8V-11H-3', '#fff6e0', 2);
    pen.line('M5 3 8 0H12M-9 3h3', '#b9a08e', 1.6);
  });
});

const portal = (colour: string, mark: string) =>
  art(46, 46, (pen) => {
    pen.fill(oval(0, 0, 22), `${colour}45`);
    pen.solid(oval(0, 0, 17.5), colour, () => {
      pen.fill(oval(0, 0, 13.5), '#160a2e');
      pen.line('M0-15.5A15.5 15.5 0 0 1 13.4-7.7M0 15.5A15.5 15.5 0 0 1-13.4 7.7', '#fff', 2);
    });
    pen.line(mark, colour, 2.6);
  });

/** Each pair has a mark of its own, as well as a colour. */
export const PORTALS = [
  portal('#5fdcff', 'M0 0a2 2 0 0 1 4 0 4 4 0 0 1-8 0 6 6 0 0 1 12 0'),
  portal('#ffd23e', star(3, 8, 4)),
  portal('#f0a6ff', 'M-7 0H7M0-7V7'),
];

/** Where a centipede comes out. */
export const BURROW = standing(36, 36, (pen) => {
  pen.fill(oval(0, 1, 15, 13), `${CREAM}1c`);
  pen.fill(oval(0, 0, 12, 10), `${INK}55`);
});
