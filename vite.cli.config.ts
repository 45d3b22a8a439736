import { chmodSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { notices } from './vite.notices.js';
import { solver } from './vite.solver.js';

const bundled = notices();

/** npm marks a command executable only when it first links it, so a later build must do so itself. */
const executable: Plugin = {
  name: 'indexwright:executable',
  writeBundle: () => chmodSync('dist/cli/indexwright.js', 0o755),
};

// Libraries are bundled, so the installed command has no dependencies and starts quickly.
export default defineConfig({
  publicDir: false,
  plugins: [solver(), bundled.watch(), bundled.file, executable],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'indexwright.js' } },
  },
});
