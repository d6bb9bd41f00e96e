import { type SVGTemplateResult, svg } from 'lit-html';
import './centipede.css';
import type { Trail } from './trail.js';

export interface Plate {
  letter: string;
  kind: 'text' | 'slash' | 'parameter' | 'constraint' | 'missing';
}

/** The distance from one plate to the next. */
export const PITCH = 38;
/** The ground covered in one stride. The steps run down the body as a wave. */
const STRIDE = 210;
const SWING_DEGREES = 20;

const LEG = 'M-5 18Q-7 34-3 45Q4 59 17 68Q8 56 4 43Q3 32 5 18z';
const SHELL = 'M-21-22Q-21-28-13-28Q2-30 14-27Q21-26 21-19Q24 0 21 19Q21 26 14 27Q2 30-13 28Q-21 28-21 22Q-24 0-21-22z';
const HEAD = 'M20-21Q19-28 6-29C-16-30-33-17-33 0S-16 30 6 29Q19 28 20 21Q24 0 20-21z';
const TAIL_LEG = 'M14 5Q38 9 54 18Q76 28 98 27Q76 34 52 25Q34 20 14 17z';

/** The head comes before the first plate. */
const HEAD_INDEX = -1;

const bothSides = (draw: (side: number) => SVGTemplateResult): SVGTemplateResult[] =>
  [1, -1].map((side) => svg`<g transform="scale(1 ${side})">${draw(side)}</g>`);

/** A centipede seen from above, with a letter on each plate. Its head is at `start` on the trail. */
export function drawCentipede(plates: Plate[], trail: Trail, start = 0): SVGTemplateResult {
  const distanceOf = (index: number): number => start + (index + 1) * PITCH;
  const swingOf = (index: number): number => Math.sin((distanceOf(index) / STRIDE) * 2 * Math.PI) * SWING_DEGREES;

  function place(index: number): string {
    const { x, y, angle } = trail(distanceOf(index));
    return `translate(${x} ${y}) rotate(${angle})`;
  }

  const legs = plates.map(
    ({ kind }, index) => svg`
      <g class="legs is-${kind}" transform=${place(index)}>
        ${bothSides((side) => svg`<path d=${LEG} transform="rotate(${swingOf(index) * side} 0 20)" />`)}
      </g>`,
  );
  const shells = plates.map(
    ({ kind, letter }, index) => svg`
      <g class="plate is-${kind}" transform=${place(index)}>
        <path class="shell" d=${SHELL} />
        <path class="shade" d="M-21 15Q0 23 22 14Q22 26 14 27Q2 30-13 28Q-21 28-21 22z" />
        <path class="shine" d="M-10-21Q2-23 13-20" />
        <text x="2" y="9">${letter}</text>
      </g>`,
  );

  return svg`
    <g class="centipede">
      <g class="legs is-${plates.at(-1)?.kind}" transform=${place(plates.length - 1)}>
        ${bothSides(() => svg`<path d=${TAIL_LEG} />`)}
      </g>
      ${legs}
      ${shells.reverse()}
      <g class="head" transform=${place(HEAD_INDEX)}>
        ${bothSides(
          (side) => svg`
            <g transform="rotate(${(swingOf(0) * side) / 3} -26 8)">
              <path class="antenna" d="M-26 8C-52 10-58 40-96 46" />
              <path class="antenna beads" d="M-26 8C-52 10-58 40-96 46" />
            </g>
            <path class="fang" d="M2 24Q-16 38-36 23Q-20 28-12 18z" />`,
        )}
        <path class="shell" d=${HEAD} />
        <path class="shade" d="M-29 12Q-6 26 21 14Q21 28 6 29Q-19 29-29 12z" />
        <path class="shine" d="M-6-22Q3-24 12-21" />
        ${bothSides(() => svg`<circle class="eye" cx="-16" cy="12" r="5.5" /><circle cx="-17.5" cy="11" r="3" />`)}
      </g>
    </g>`;
}
