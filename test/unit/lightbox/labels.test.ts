import { expect, test } from 'vitest';
import { ENGLISH, labelsIn, nearestLanguage } from '../../../src/lightbox/labels.js';
import { TRANSLATIONS } from '../../../src/lightbox/translations.js';

test.each(Object.keys(TRANSLATIONS))('%s has each string', (language) => {
  const strings = Object.values(TRANSLATIONS[language]);
  expect(strings).toHaveLength(Object.keys(ENGLISH).length - 1);
  expect(strings).not.toContain('');
  expect(labelsIn(language, {})).toMatchObject({ position: expect.stringMatching(/%1.*%2/), counter: '%1 / %2' });
});

test.each([
  ['de-AT', 'de'],
  [' PT_br', 'pt'],
  ['zh-CN', 'zh'],
  ['zh-TW', 'zh-Hant'],
  ['zh-Hant-HK', 'zh-Hant'],
  ['fi', 'en'],
  ['', 'en'],
  ['constructor', 'en'],
])('lang=%j is served in %s', (tag, language) => expect(nearestLanguage(tag)).toBe(language));

test("the site's own strings win, even English ones", () => {
  expect(labelsIn('de', { close: 'Close' })).toMatchObject({ close: 'Close', share: 'Teilen' });
});
