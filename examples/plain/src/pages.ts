import { type RouterControls, withQuery } from 'myriapod';
import type { Animal } from './animals.js';
import { element } from './element.js';
import * as paths from './paths.js';

function drawing({ pairs }: Animal): HTMLElement {
  const segments = Array.from({ length: pairs }, () => element('span', {}));
  return element('div', { className: 'drawing', ariaHidden: 'true' }, ...segments);
}

/** It is made once, so that the box is the same element before and after each search. */
export function createListPage(router: RouterControls): (animals: Animal[], search: string) => HTMLElement {
  const box = element('input', { type: 'search', ariaLabel: 'Search', placeholder: 'Search by name' });
  const results = element('ul', {});
  const page = element('section', {}, element('h1', {}, 'Who lives under the log?'), box, results);
  box.oninput = () => router.navigate(withQuery(router, { q: box.value || null }), { replace: true });

  function row(animal: Animal): HTMLElement {
    const href = router.url(paths.animal, { slug: animal.slug });
    return element('li', {}, element('a', { href }, animal.name, drawing(animal)));
  }

  return (animals, search) => {
    box.value = search;
    results.replaceChildren(...animals.map(row));
    if (animals.length === 0) results.append(element('li', {}, 'Nobody by that name.'));
    return page;
  };
}

export function animalPage(animal: Animal): HTMLElement {
  return element(
    'article',
    {},
    element('h1', {}, animal.name),
    element('p', {}, element('i', {}, animal.latin), `, ${animal.pairs * 2} legs`),
    drawing(animal),
    element('p', {}, animal.text),
  );
}

export function textPage(heading: string, text: string): HTMLElement {
  return element('article', {}, element('h1', {}, heading), element('p', {}, text));
}
