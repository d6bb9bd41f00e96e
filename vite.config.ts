import { defineConfig } from 'vite';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  build: { outDir: 'dist-site', assetsInlineLimit: 0 },
});
