import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.json' with { type: 'json' };

const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: resolve(file!),
}));

export default defineConfig({
  test: {
    setupFiles: ['test/support/seed.ts'],
    testTimeout: 60_000,
    reporters: ['dot'],
    css: true,
    projects: [
      { extends: true, resolve: { alias }, test: { name: 'source', include: ['test/unit/**/*.test.ts'] } },
      // The package's build renames internal properties, so what it gives is tested too.
      {
        extends: true,
        test: { name: 'built', include: ['test/unit/{matcher,router,navigation,adapters}/**/*.test.ts'] },
      },
    ],
  },
});
