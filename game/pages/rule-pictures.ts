import { type Placed, picture } from '../ui/picture.js';
import { ACTOR_LOOKS } from '../view/art/actors.js';
import { LIVING, STRIDE_FRAMES } from '../view/art/centipede.js';
import { BLAST, SPECKS } from '../view/art/effects.js';

const [WIDTH, HEIGHT] = [200, 100];
const PLATE_SPACING = 16;

const actor = (kind: string, x: number, y: number): Placed => [ACTOR_LOOKS[kind]!.frames[0]!, x, y];

/** A centipede that lies along an SVG path, which must end heading right. */
function centipede(outline: string, dazed = false): Placed[] {
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  path.setAttribute('d', outline);
  const length = path.getTotalLength();
  const plates = Math.floor(length / PLATE_SPACING);
  const parts: Placed[] = [];
  for (let plate = plates; plate > 0; plate--) {
    const { x, y } = path.getPointAtLength(length - plate * PLATE_SPACING);
    const ahead = path.getPointAtLength(length - plate * PLATE_SPACING + 1);
    const angle = Math.atan2(ahead.y - y, ahead.x - x);
    if (plate === plates) parts.push([LIVING.tail, x, y, angle]);
    parts.push([LIVING.plates[(plate >> 1) & 1]![plate % STRIDE_FRAMES]!, x, y, angle]);
  }
  const { x, y } = path.getPointAtLength(length);
  const pair = (make: (side: number) => Placed) => [make(1), make(-1)];
  return [
    ...parts,
    ...pair((side) => [LIVING.antenna, x + 7, y + 7 * side, (dazed ? 1.3 : 0.2) * side, side]),
    ...pair((side) => [LIVING.jaw, x + 10.5, y + 5 * side, 0.5 * side, side]),
    [LIVING.head, x, y],
    ...pair((side) => [LIVING.eye, x + 2, y + 6.4 * side]),
    ...pair((side) => (dazed ? [LIVING.crossedEye, x + 2, y + 6.4 * side] : [LIVING.pupil, x + 4, y + 6.4 * side])),
  ];
}

/** The three things that a new player needs to know. */
export const rulePictures = () => [
  {
    name: 'Eat mushrooms',
    detail: 'Every second one makes you longer.',
    picture: picture(WIDTH, HEIGHT, [
      ...centipede('M24 66Q44 66 56 58T96 50H104'),
      actor('mushroom', 146, 50),
      actor('mushroom', 178, 26),
      [SPECKS.gold, 150, 20],
      [SPECKS.gold, 172, 66],
    ]),
  },
  {
    name: 'Don’t cross yourself',
    detail: 'What you cut off turns into bombs.',
    picture: picture(WIDTH, HEIGHT, [
      ...centipede('M96 26Q88 20 76 20H44Q22 20 22 39T44 58H104'),
      actor('bomb', 136, 80),
      actor('bomb', 170, 80),
      [SPECKS.green, 124, 26, 1],
      [SPECKS.green, 104, 88, 2],
      [SPECKS.smoke, 160, 48],
    ]),
  },
  {
    name: 'Never touch a bomb',
    detail: 'One is enough to end the run.',
    picture: picture(WIDTH, HEIGHT, [
      [BLAST, 150, 50, 0, 1, 0.6],
      actor('bomb', 150, 48),
      ...centipede('M20 40Q40 40 50 46T84 52H88', true),
    ]),
  },
];
