import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';

const WASM = 'virtual:highs-wasm';

/** Puts the solver's WebAssembly in a module, so that it loads alike when served, in the single file and under Node. */
export function solver() {
  return {
    name: 'indexwright:solver',
    enforce: 'pre',
    resolveId: (id) => (id === WASM ? `\0${WASM}` : undefined),
    load(id) {
      if (id !== `\0${WASM}`) return undefined;
      const bytes = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
      return `export default "${gzipSync(bytes).toString('base64')}";`;
    },
    // Its loader names the file, which would then be shipped twice, and a module that browsers lack.
    transform(code, id, options) {
      if (!id.endsWith('highs.mjs')) return undefined;
      const fileless = code.replace('new URL("highs.wasm",import.meta.url).href', '""');
      return options?.ssr ? fileless : fileless.replace('await import("node:module")', '{}');
    },
  };
}
