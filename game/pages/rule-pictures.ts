import { headParts, type Placed, picture } from '../ui/picture.js';
import { ACTOR_LOOKS } from '../view/art/actors.js';
import { LIVING, type Skin, STRIDE_FRAMES } from '../view/art/centipede.js';
import { BLAST, MULTIPLIERS, SPECKS } from '../view/art/effects.js';
import { RIVAL_SKINS } from '../view/art/rivals.js';

const [WIDTH, HEIGHT] = [200, 100];
const PLATE_SPACING = 16;

const actor = (kind: string, x: number, y: number): Placed => [ACTOR_LOOKS[kind]!.frames[0]!, x, y];

/** A centipede that lies along an SVG path, which must end heading right. */
function centipede(outline: string, skin: Skin = LIVING, dazed = false): Placed[] {
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  path.setAttribute('d', outline);
  const length = path.getTotalLength();
  const plates = Math.floor(length / PLATE_SPACING);
  const parts: Placed[] = [];
  for (let plate = plates; plate > 0; plate--) {
    const { x, y } = path.getPointAtLength(length - plate * PLATE_SPACING);
    const ahead = path.getPointAtLength(length - plate * PLATE_SPACING + 1);
    const angle = Math.atan2(ahead.y - y, ahead.x - x);
    if (plate === plates) parts.push([skin.tail, x, y, angle]);
    parts.push([skin.plates[(plate >> 1) & 1]![plate % STRIDE_FRAMES]!, x, y, angle]);
  }
  const { x, y } = path.getPointAtLength(length);
  const antennae = [1, -1].map((side): Placed => [skin.antenna, x + 7, y + 7 * side, (dazed ? 1.3 : 0.2) * side, side]);
  return [...parts, ...antennae, ...headParts(skin, x, y, dazed)];
}

/** The three things that a new player needs to know. */
export const rulePictures = () => [
  {
    name: 'Eat mushrooms',
    detail: 'Quick meals make a combo.',
    picture: picture(WIDTH, HEIGHT, [
      ...centipede('M24 66Q44 66 56 58T96 50H104'),
      actor('mushroom', 146, 50),
      actor('mushroom', 178, 26),
      [MULTIPLIERS[1]!, 136, 18],
      [SPECKS.gold, 172, 66],
    ]),
  },
  {
    name: 'Bite your rivals',
    detail: 'A tail that is cut off turns into bombs.',
    picture: picture(WIDTH, HEIGHT, [
      actor('bomb', 20, 26),
      actor('bomb', 52, 26),
      ...centipede('M118 26H168', RIVAL_SKINS.grazer),
      ...centipede('M16 80H40Q62 80 68 66T84 52H88'),
      [SPECKS.gold, 88, 16],
      [SPECKS.gold, 124, 70],
    ]),
  },
  {
    name: 'Never touch a bomb',
    detail: 'Leave them for the others to find.',
    picture: picture(WIDTH, HEIGHT, [
      [BLAST, 150, 50, 0, 1, 0.6],
      actor('bomb', 150, 48),
      ...centipede('M20 40Q40 40 50 46T84 52H88', LIVING, true),
    ]),
  },
];
