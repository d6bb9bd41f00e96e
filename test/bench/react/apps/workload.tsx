// What the three apps share, so that they differ only in their router.
import { useLayoutEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { median } from '../../measure.js';

export const SECTIONS = Array.from({ length: 200 }, (_, index) => `section${index}`);
export const LINKED = SECTIONS.filter((_, index) => index % 10 === 0);
export const FIRST_PATH = '/app/section0/first';

export const load = async (section, id) => `${section} ${id}`;

export const Outer = ({ links, children }) => (
  <>
    <nav>{links}</nav>
    <main>{children}</main>
  </>
);

export const Inner = ({ children }) => <section>{children}</section>;

let onPageInDom: () => void;
const nextPage = () =>
  new Promise<number>((resolve) => {
    onPageInDom = () => resolve(performance.now());
  });

export function Page({ text }) {
  useLayoutEffect(() => {
    if (text) onPageInDom();
  }, [text]);
  return <h1>{text}</h1>;
}

/** Lets a router finish what it has put off, outside the measured time. */
const nextTask = () => scheduler.postTask(() => {}, { priority: 'background' });

function check(section, id) {
  const text = document.querySelector('main > section > h1')?.textContent;
  const links = document.querySelectorAll('nav a[href^="/app/"]').length;
  if (text !== `${section} ${id}` || links !== LINKED.length)
    throw new Error(`Expected "${section} ${id}" and ${LINKED.length} links, and found "${text}" and ${links}.`);
}

/** Shows the app, and gives the function that times some navigations. Each goes to a new address on another route. */
export async function mount(app, navigate) {
  const first = nextPage();
  createRoot(document.querySelector('#app')).render(app);
  await first;
  let visits = 0;

  return async (count) => {
    const untilInDom = [];
    const untilDone = [];
    for (let step = 0; step < count; step++) {
      await nextTask();
      const id = String(++visits);
      const section = SECTIONS[(visits * 37) % SECTIONS.length];
      const page = nextPage();
      const start = performance.now();
      const [inDomAt] = await Promise.all([page, navigate(`/app/${section}/${id}`)]);
      untilDone.push(performance.now() - start);
      untilInDom.push(inDomAt - start);
      check(section, id);
    }
    return { inDom: median(untilInDom) * 1000, done: median(untilDone) * 1000 };
  };
}
