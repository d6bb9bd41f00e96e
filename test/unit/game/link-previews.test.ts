import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linkPreviews } from '../../../scripts/site/preview-plugin.js';

test("the preview's picture gets a whole address once the site's origin is known", () => {
  const built = (origin) => linkPreviews(origin).transformIndexHtml.handler(readFileSync('index.html', 'utf8'));
  expect(built('https://example.org/')).toContain('content="https://example.org/preview.jpg"');
  expect(built('')).toContain('content="/preview.jpg"');
  expect(() => built('example.org')).toThrow('Write it as a whole address');
});
