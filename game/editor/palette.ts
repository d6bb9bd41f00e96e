import { TILES } from '../levels/level.js';
import { capitalized, element } from '../ui/element.js';
import { icon } from '../ui/icons.js';
import { picture } from '../ui/picture.js';
import type { Tool } from './draft.js';
import { drawingsOf } from './sign-pictures.js';

const TOOLS: [Tool, hint: string][] = [
  ['#', 'Drag to draw. Tap one again to take it away.'],
  ['.', 'Drag over what should go.'],
  ['@', 'Where the player comes out.'],
  ['*', 'Food. Up to four come back when they are eaten.'],
  ['X', 'Stays until someone takes a charm.'],
  ['!', 'Drops three segments of the tail as bombs.'],
  ['S', 'Zigzags about, and is deadly.'],
  ['+', 'Turns every bomb into a mushroom.'],
  ['a', 'Put down two, and they lead to each other.'],
  ['M', 'A rival that goes straight until it is blocked.'],
  ['G', 'A rival that goes for the nearest mushroom.'],
  ['H', 'A rival that goes for the player’s body.'],
  ['C', 'A rival that eats, bites and minds the bombs.'],
];

const nameOf = (tool: Tool) => (tool === '.' ? 'Eraser' : capitalized(TILES[tool]));

/** The tools, as radio buttons. `describe` is told what a tool does when it is picked. */
export function createPalette(describe: (words: string) => void) {
  let picked = 0;
  const radios = TOOLS.map((_, index) =>
    element('input', { type: 'radio', name: 'tool', checked: index === picked, onchange: () => pick(index) }),
  );
  const labels = TOOLS.map(([tool], index) => {
    radios[index]!.setAttribute('aria-label', nameOf(tool));
    const image = tool === '.' ? icon('eraser') : picture(44, 44, drawingsOf(tool, 22, 22));
    return element('label', { title: nameOf(tool) }, radios[index], image);
  });
  const node = element('div', 'editor-palette', ...labels);
  node.setAttribute('role', 'radiogroup');
  node.setAttribute('aria-label', 'Tool');

  function pick(index: number): void {
    picked = (index + TOOLS.length) % TOOLS.length;
    radios[picked]!.checked = true;
    const [tool, hint] = TOOLS[picked]!;
    describe(`${nameOf(tool)}: ${hint}`);
  }

  return { node, tool: () => TOOLS[picked]![0], step: (by: number) => pick(picked + by) };
}
