import { chmodSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { solver } from './vite.solver.js';

/** npm marks a command executable only when it first links it, so a later build must do so itself. */
const executable: Plugin = {
  name: 'indexwright:executable',
  writeBundle: () => chmodSync('dist/cli/indexwright.js', 0o755),
};

// Libraries are bundled, so the installed command has no dependencies and starts quickly.
export default defineConfig({
  publicDir: false,
  plugins: [solver(), executable],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'indexwright.js' } },
  },
});
