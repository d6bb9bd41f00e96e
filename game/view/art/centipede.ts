import { art, CREAM, INK, oval, type Pen } from './pen.js';

export const STRIDE_FRAMES = 8;

/** Each coat is a base colour, its shade and its highlight. */
type Coat = readonly [string, string, string];

interface Breed {
  /** One for all segments, or two that take turns. */
  coats: readonly [Coat, Coat?];
  limbs: string;
  /** Of a plate. It is an oval by default. */
  outline?: string;
  /** Drawn on each plate, and on top of the head. */
  pattern?(pen: Pen): void;
  headgear?(pen: Pen): void;
}

export function createSkin(breed: Breed) {
  const { coats, limbs, headgear } = breed;
  const [base, shade, light] = coats[0];
  const stride = (coat: Coat) => Array.from({ length: STRIDE_FRAMES }, (_, frame) => plate(breed, coat, frame));
  const first = stride(coats[0]);
  return {
    /** By coat, then by frame of the stride. A segment is two plates, so that it can bend. */
    plates: [first, coats[1] ? stride(coats[1]) : first],
    tail: art(44, 26, (pen) => pen.mirror('y', () => pen.limb('M-4 3Q-13 3-19 10', limbs, 2.6))),
    head: art(headgear ? 44 : 34, headgear ? 42 : 32, (pen) => {
      pen.solid('M-13 0C-13-10-7-13.5 0-13.5S14-9 14 0 7 13.5 0 13.5-13 10-13 0', shade, () => {
        pen.fill(oval(1.5, 0, 13, 11.5), base);
        pen.fill(oval(-7, 0, 2.2, 4.5), light);
      });
      pen.mirror('y', () => pen.fill(oval(11, 2.4, 0.9), INK));
      headgear?.(pen);
    }),
    antenna: art(50, 24, (pen) => {
      pen.limb('M0 0Q12-3 19 6', limbs, 1.7);
      pen.solid(oval(19.5, 6.5, 2.1), limbs);
    }),
    jaw: art(26, 16, (pen) => pen.solid('M-1 3Q8 5 10-4 5-1 0-3z', CREAM)),
    eye: art(16, 16, (pen) => pen.solid(oval(0, 0, 5.2), '#fff')),
    pupil: art(8, 8, (pen) => {
      pen.fill(oval(0, 0, 3), INK);
      pen.fill(oval(-0.9, -1, 1), '#fff');
    }),
    shutEye: art(16, 16, (pen) => pen.solid(oval(0, 0, 5.2), base, () => pen.line('M0-5Q4 0 0 5', INK, 1.5))),
    crossedEye: art(8, 8, (pen) => pen.line('M-2.4-2.4 2.4 2.4M2.4-2.4-2.4 2.4', INK, 1.8)),
  };
}

function plate({ limbs, outline = oval(0, 0, 10.5, 11), pattern }: Breed, [base, shade, light]: Coat, frame: number) {
  return art(26, 42, (pen) => {
    pen.mirror('y', (side) => {
      const phase = (frame / STRIDE_FRAMES) * 2 * Math.PI;
      const swing = Math.sin(phase) * side * 5;
      const reach = 17.5 + Math.cos(phase) * side;
      pen.limb(`M0 8Q${swing * 0.5 + 2} 14 ${swing - 2} ${reach}`, limbs, 2.2);
    });
    pen.solid(outline, shade, () => {
      pen.fill(oval(0.5, 0, 11, 8), base);
      pen.fill(oval(-5.5, 0, 2, 4), light);
      pattern?.(pen);
    });
  });
}

export type Skin = ReturnType<typeof createSkin>;

export const LIVING = createSkin({
  coats: [
    ['#a6e844', '#6cbf35', '#e4ffa6'],
    ['#4fdc9a', '#24ad7c', '#bdffdc'],
  ],
  limbs: '#ffe9a8',
});

export const GHOSTLY = createSkin({ coats: [['#eaf4ff', '#b9d2f5', '#fff']], limbs: '#fff' });
