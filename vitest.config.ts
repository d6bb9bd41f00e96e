import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const alias = [
  { find: /^myriapod$/, replacement: resolve('src/entries/index.ts') },
  { find: /^myriapod\/(\w+)$/, replacement: resolve('src/entries/$1.ts') },
];

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/unit/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    reporters: ['dot'],
    css: true,
  },
});
