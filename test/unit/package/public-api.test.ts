import { expect, test } from 'vitest';

import { apiReport } from './api-report.js';

// After a change that is meant, and that breaks no program: npx vitest run test/unit/package --update
test('the public API is the one in the report', async () => {
  await expect(apiReport()).toMatchFileSnapshot('api-report.txt');
});
