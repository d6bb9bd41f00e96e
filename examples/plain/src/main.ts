import { createRouter } from 'myriapod';
import { loadAnimal, loadAnimals } from './animals.js';
import { animalPage, createListPage, textPage } from './pages.js';
import * as paths from './paths.js';

const router = createRouter({ outlet: document.querySelector('main') });
const listPage = createListPage(router);
const pending = () => 'Loading…';

router.get(paths.list, { load: loadAnimals, pending }, ({ data, url }) =>
  listPage(data, url.searchParams.get('q') ?? ''),
);
router.get(paths.animal, { load: loadAnimal, pending, title: ({ data }) => data.name }, ({ data }) => animalPage(data));
router.get(paths.about, { title: 'About' }, () => textPage('About', 'This app is made of DOM nodes and one router.'));
router.notFound({ title: 'Not found' }, () => textPage('Nobody home', 'Try another log.'));
router.onError({ title: 'Error' }, () => textPage('That did not work', 'Check your connection, and try again.'));

router.start();
