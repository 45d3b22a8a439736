// Usage: npm run bench [-- PART...], with the parts that main.ts lists
import { execSync, spawnSync } from 'node:child_process';
import { build } from 'vite';
import { solver } from '../../vite.solver.js';

const outDir = 'node_modules/.cache/bench';
const parts = process.argv.slice(2);

if (parts.length === 0 || parts.some((part) => !['engine', 'trades', 'filings'].includes(part)))
  execSync('npm run build', { stdio: ['ignore', 'ignore', 'inherit'] });
// Bundled as the product is, so that no test runner's module wrappers are measured.
await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  plugins: [solver()],
  build: {
    ssr: true,
    outDir,
    rolldownOptions: {
      input: ['test/bench/main.ts', 'test/bench/peakMemory.ts'],
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
    },
  },
});
process.exitCode =
  spawnSync(process.execPath, ['--expose-gc', `${outDir}/main.mjs`, ...parts], { stdio: 'inherit' }).status ??
  1;
