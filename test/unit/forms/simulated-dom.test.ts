// @vitest-environment happy-dom
import { createRouter, memoryHistory } from 'myriapod';
import { fields, text } from 'myriapod/converters';
import { forms } from 'myriapod/forms';
import { expect, test, vi } from 'vitest';

test("an app's own unit tests can submit its forms", async () => {
  document.body.innerHTML =
    '<form method="post" action="/notes"><input name="text"><input type="checkbox" name="pin"></form>';
  const [form, field] = document.querySelectorAll('form, input');
  const router = createRouter({ history: memoryHistory('/') });
  const seen = [];
  router.use(({ input }, next) => seen.push(input) && next());
  router.post('/notes', { input: fields({ text: text() }) }, () => {});
  const stop = forms(router);

  form.requestSubmit();
  await vi.waitFor(() => expect(field.getAttribute('aria-invalid')).toBe('true'));
  field.value = 'Hi';
  form.requestSubmit();
  await vi.waitFor(() => expect(field.hasAttribute('aria-invalid')).toBe(false));
  expect(seen.at(-1)).toEqual({ text: 'Hi', pin: false });
  stop();
});
