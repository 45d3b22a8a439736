import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [svelte()],
  build: { outDir: 'dist/app' },
  worker: { format: 'es' },
  test: { include: ['test/unit/**/*.test.ts'], testTimeout: 120_000 },
});
