import { describe, expect, test } from 'vitest';
import { listedPages } from '../../../scripts/site/markdown-plugin.js';
import { passagesOf } from '../../../scripts/site/passages.js';
import { renderMarkdown } from '../../../scripts/site/render-markdown.js';
import { sortIntoChapters } from '../../../src/site/docs/chapters.js';
import { createSearch } from '../../../src/site/docs/search/search-index.js';

const render = (source) => renderMarkdown(source, { link: (href) => href });

const ANIMALS = `# Animals

A page about [legs](legs.md).

## Millipedes & kin

<!-- given
declare function scaffolding<Value>(): Value;

declare const more: 1;
-->
\`\`\`ts
const coil = curlUp(a < b);
\`\`\`

- In a list:

  <!-- given
  declare const scaffolding: 1;
  -->
  \`\`\`ts
  rest();
  \`\`\`

### Diet

| Food | When |
| --- | --- |
| Leaves | At night, when it's damp |
`;
const FILLER = 'and so on '.repeat(30);
const PLANTS = `# Plants\n\n## Leaves\n\nThey are green.\n\n## Roots\n\n${FILLER}they drink water ${FILLER}`;

test('what a sample takes for granted is neither on the page nor in its passages', async () => {
  const article = await render(ANIMALS);
  expect(article.html).not.toMatch(/<!--|given|declare/);
  expect(passagesOf(article)).toEqual([
    { heading: 'Animals', text: 'A page about legs.' },
    { hash: 'millipedes--kin', heading: 'Millipedes & kin', text: 'In a list: const coil = curlUp(a < b); rest();' },
    { hash: 'diet', heading: 'Diet', text: "Food When Leaves At night, when it's damp" },
  ]);
});

describe('the search', async () => {
  const search = createSearch({ animals: passagesOf(await render(ANIMALS)), plants: passagesOf(await render(PLANTS)) });

  test.each([
    ['leaves', ['plants#leaves', 'animals#diet']],
    ['animals leaves', ['animals#diet']],
    ['milli', ['animals#millipedes--kin']],
    ['milipedes', ['animals#millipedes--kin']],
    ['curlUp()', ['animals#millipedes--kin']],
    ['CURLUP', ['animals#millipedes--kin']],
    ['up', ['animals#millipedes--kin']],
    ['ｇｒｅｅｎ', ['plants#leaves']],
    ['what do I drink', ['plants#roots']],
    ['why green?', ['plants#leaves']],
    ['scaffolding', []],
    ['copy', []],
    ['constructor', []],
    ['(*', []],
  ])('finds %j in %j', (query, places) => {
    expect(search(query).map(({ page, hash }) => `${page}#${hash}`)).toEqual(places);
  });

  test('shows the words around a match, with the match marked', () => {
    const [{ pageTitle, excerpt }] = search('drink');
    const shown = excerpt.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join('');
    expect(pageTitle).toBe('Plants');
    expect(shown).toMatch(/^… ((and|so|on) )+they \[drink\] water ((and|so|on) )+…$/);
    expect(shown.length).toBeLessThan(170);
  });
});

test("a new page takes its place from the README's table, and comes last without one", () => {
  const listed = listedPages(`See [limits](docs/limits.md).

| Page | Topic |
| --- | --- |
| [Start](docs/start.md) | Before the [game](docs/game.md) |
| [Router](docs/router.md) | |
| [Game](docs/game.md), [levels](docs/levels.md#top) | |
| [Gone](docs/gone.md) | |
| [Limits](docs/limits.md) | |`);
  const pages = ['draft', 'game', 'levels', 'limits', 'moving-from-x', 'router', 'start'].map((name) => ({ name }));
  expect(sortIntoChapters(pages, listed).map((chapter) => chapter.pages.map(({ name }) => name))).toEqual([
    ['start', 'router'],
    ['game', 'levels'],
    ['moving-from-x'],
    ['limits', 'draft'],
  ]);
});
