import { defineConfig } from 'vite';

// Libraries are bundled, so the installed command has no dependencies and starts quickly.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'indexwright.js' } },
  },
});
