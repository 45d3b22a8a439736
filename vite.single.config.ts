import { svelte } from '@sveltejs/vite-plugin-svelte';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { singleFilePolicy } from './src/contentSecurityPolicy.ts';
import { manual } from './vite.manual.js';
import { notices, noticesElement } from './vite.notices.js';
import { solver } from './vite.solver.js';

const bundled = notices();

function hashesOf(html: string, element: RegExp): string {
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return [...html.matchAll(element)].map(([, text]) => hash(text)).join(' ');
}

const SCRIPT = /<script[^>]*>(.*?)<\/script>/gs;
const STYLE = /<style[^>]*>(.*?)<\/style>/gs;

/** Runs last, when the script and styles are in the page and their hashes are final. */
const singlePage: Plugin = {
  name: 'indexwright:single-page',
  enforce: 'post',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html
        .replace('<html', '<html data-single-file')
        .replace(/<link rel="apple-touch-icon".*?>/, '')
        .replace('/icon.svg', `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`),
  },
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const page = bundle['index.html'];
      if (page.type !== 'asset') throw new Error('The page is missing from the bundle.');
      const html = String(page.source);
      const policy = singleFilePolicy(hashesOf(html, SCRIPT), hashesOf(html.replace(SCRIPT, ''), STYLE));
      const source = html
        .replace(/<meta charset.*?>/, `$&<meta http-equiv="Content-Security-Policy" content="${policy}">`)
        .replace(/<\/body>\s*<\/html>\s*$/, (end) => noticesElement(bundled.text()) + end);
      delete bundle['index.html'];
      this.emitFile({ type: 'asset', fileName: 'indexwright.html', source });
    },
  },
};

// From file:// only a classic worker that is inlined runs in every browser.
export default defineConfig({
  mode: 'single',
  publicDir: false,
  plugins: [svelte(), manual(), bundled.watch(), viteSingleFile(), singlePage],
  resolve: { alias: [{ find: /\?worker$/, replacement: '?worker&inline' }] },
  worker: { format: 'iife', plugins: () => [solver(), bundled.watch()] },
  build: {
    outDir: 'dist',
    emptyOutDir: false,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
    modulePreload: false,
  },
});
