import { expect } from '@playwright/test';
import { transformWithOxc } from 'vite';
import { bundle } from '../../support/bundle.js';
import { samplesOf } from '../../support/doc-samples.js';
import { test } from '../../support/router-app.js';

for (const name of ['No framework', 'lit-html', 'React']) {
  test(`the example in the docs runs: ${name}`, async ({ page, open }) => {
    const { code, language } = samplesOf('docs/views.md').find(({ heading }) => heading === name);
    const script = await bundle(
      (await transformWithOxc(code, `example.${language}`, { jsx: { runtime: 'automatic' } })).code,
    );
    const source = `data:text/javascript;base64,${Buffer.from(script).toString('base64')}`;
    await open('/', `<!doctype html><main></main><script type="module" src="${source}"></script>`);
    await page.getByText('Greet').click();
    await expect(page.getByRole('heading')).toHaveText('Hello, world');
    await expect(page.getByRole('heading')).toBeFocused();
    await page.evaluate('history.back()');
    await expect(page.locator('main')).toHaveText('Greet');
  });
}
