export interface Chapter<Page> {
  title: string;
  pages: Page[];
}

/** Each chapter, with the names of the pages that are sure to be in it. */
const CHAPTERS = [
  { title: 'The router', names: /^(guide|router)$/ },
  { title: 'Built on it', names: /^(lightbox(-reference)?|game)$/ },
  { title: 'Moving over', names: /^moving-from-/ },
  { title: 'Reference', names: /^(deploying|architecture|limits|benchmarks)$/ },
];

/**
 * Sorts pages into chapters, in the order of `listed`, which is the README's table. Any other listed page joins the
 * chapter of the one before it. Pages that are not listed come last.
 */
export function sortIntoChapters<Page extends { name: string }>(pages: Page[], listed: string[]): Chapter<Page>[] {
  const chapters = CHAPTERS.map(({ title, names }) => ({ title, names, pages: [] as Page[] }));
  const chapterOf = (page: Page) => chapters.find(({ names }) => names.test(page.name));

  let current = chapters[0]!;
  for (const page of listed.flatMap((name) => pages.filter((page) => page.name === name))) {
    current = chapterOf(page) ?? current;
    current.pages.push(page);
  }
  for (const page of pages.filter(({ name }) => !listed.includes(name))) {
    (chapterOf(page) ?? chapters.at(-1)!).pages.push(page);
  }
  return chapters.filter((chapter) => chapter.pages.length > 0);
}
