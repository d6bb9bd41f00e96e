import { type Art, CREAM, INK, oval, type Pen, standing, star } from './pen.js';
import { PORTALS, WALL } from './scenery.js';

export interface ActorLook {
  /** What the legend says about it. */
  hint: string;
  /** Shown in turn while it stands on the board. A portal has one for each pair. */
  frames: Art[];
  /** The colour of the burst that it leaves. */
  burst: 'gold' | 'violet' | 'ice' | 'smoke';
}

const shadow = (pen: Pen) => pen.fill(oval(0, 13.5, 11, 3.2), '#2a0b1250');

const mushroom = standing(36, 36, (pen) => {
  shadow(pen);
  pen.solid('M-4 0Q-4 6-6 10.5 0 15 6 10.5 4 6 4 0z', CREAM, () => pen.fill('M-7 0H7V13H3Q3 6-7 5z', '#ecd0a4'));
  pen.solid('M-13.5 0C-13.5-9-7-13.5 0-13.5S13.5-9 13.5 0C13.5 4.5-13.5 4.5-13.5 0', '#f59e1b', () => {
    pen.fill(oval(-2, -7, 13.5, 8), '#ffd23e');
    pen.fill(oval(-6.5, -5, 3, 2.6) + oval(2.5, -9, 2.5, 2) + oval(7.5, -2.5, 2.4, 2.1), '#fffdf4');
  });
});

const bomb = (spark: number) =>
  standing(40, 40, (pen) => {
    const ball = oval(-1, 3, 10.5);
    const cap = 'M1-7 3.5-11 9-7.5 7-3z';
    shadow(pen);
    pen.line(ball + cap, CREAM, 6.4);
    pen.limb('M6-9Q8-14 12-13', CREAM, 1.4);
    pen.solid(cap, '#9aa3c0');
    pen.solid(ball, '#1d1b33', () => {
      pen.fill(oval(-3, 1, 9), '#34355a');
      pen.line('M-8 1Q-7-3-3.5-4.2', '#c9d3f5', 2);
    });
    pen.fill(
      `M12.5 ${-13 - spark}q0 ${spark} ${spark} ${spark}t${-spark} ${spark}q0 ${-spark} ${-spark} ${-spark}z`,
      '#ff9a2e',
    );
    pen.fill(oval(12.5, -13, spark * 0.7), '#ffb62e');
    pen.fill(oval(12.5, -13, spark * 0.4), '#fffbd0');
  });

const poison = standing(36, 40, (pen) => {
  shadow(pen);
  pen.solid('M-2.5 4-3.5 12.5Q0 14.5 3.5 12.5L2.5 4z', '#e9dcff');
  pen.solid('M2-17C-7-14-7-4-13 4Q-11 9-7 5.5-4 10 0 6 4 10 7 5.5 11 9 13 4C7-3 8-10 2-17', '#b877f2', () => {
    pen.fill('M2-18Q7-6 4 10H-14V-18z', '#d9adff');
    pen.fill(`${oval(0, -4, 5, 4.4)}M-2.8-2V3H2.8V-2z`, '#fff');
    pen.fill(oval(-2, -3.8, 1.5) + oval(2, -3.8, 1.5), INK);
    pen.line('M-1 1.4V3M1 1.4V3', INK, 0.8);
  });
});

const spider = (lift: number) =>
  standing(42, 38, (pen) => {
    const body = oval(0, -4, 7.5, 8) + oval(0, 4, 7, 6);
    const legs = (up: number) =>
      `M4-3 9 ${up - 12} 13 ${up - 10}M5-1 13 ${-6 - up} 17 ${-2 - up}M5 2 13 ${2 + up} 16 ${8 + up}M4 4 9 ${8 - up} 10 ${14 - up}`;
    pen.line(body, CREAM, 6);
    pen.mirror('x', (side) => pen.line(legs(lift * side), CREAM, 5.4));
    pen.mirror('x', (side) => pen.line(legs(lift * side), INK, 2.6));
    pen.solid(body, '#34355a', () => pen.fill('M0-10 3-6.5 0-3-3-6.5z', '#ff7a3d'));
    pen.mirror('x', () => {
      pen.fill(oval(3, 3.5, 2.7), '#fff');
      pen.fill(oval(2.5, 4.2, 1.3), INK);
      pen.line('M.5 1.2 5.5-.6', '#34355a', 2);
    });
  });

const charm = standing(40, 40, (pen) => {
  pen.fill(oval(0, 0, 19), '#c8f8ff30');
  pen.solid(star(5, 14.5, 7.5), '#5fdcff', () => {
    pen.fill(star(5, 10.5, 5.4), '#dcfbff');
    pen.mirror('x', () => pen.fill(oval(2.8, -0.8, 1.1, 1.5), INK));
    pen.line('M-2 2.6Q0 4.6 2 2.6', INK, 1.1);
  });
});

/** One entry for each row of the rules' table of actors. */
export const ACTOR_LOOKS: Record<string, ActorLook> = {
  mushroom: { hint: 'Eat to grow', frames: [mushroom], burst: 'gold' },
  bomb: { hint: 'Ends the game', frames: [bomb(5), bomb(3.5)], burst: 'smoke' },
  poison: { hint: 'Costs your tail', frames: [poison], burst: 'violet' },
  spider: { hint: 'Deadly', frames: [spider(1.2), spider(-1.2)], burst: 'smoke' },
  charm: { hint: 'Defuses bombs', frames: [charm], burst: 'ice' },
  wall: { hint: 'Solid', frames: [WALL], burst: 'smoke' },
  portal: { hint: 'Leads to its twin', frames: PORTALS, burst: 'ice' },
};
