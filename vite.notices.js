import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { NOTICES_FILE, NOTICES_ID } from './src/notices.ts';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;
const COPYRIGHT_LINE = /(copyright|\(c\)) +(\(c\) +)?\d{4}/i;

/** The bundlers add a few helpers of their own. */
const HELPERS = { '\0vite/': 'vite', '\0rolldown/': 'rolldown' };

/** Code under the MIT license that was compiled into a package, and that the package's own files do not name. */
const COMPILED_IN = {
  highs: [
    'cuPDLP-C: Copyright (c) 2023 COPT-Public',
    'zstr: Copyright (c) 2015 Matei David, Ontario Institute for Cancer Research',
    'Emscripten: Copyright (c) 2010-2014 Emscripten authors',
    'musl: Copyright (c) 2005-2020 Rich Felker, et al.',
  ],
};

const MIT_TERMS = `Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.`;

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

function licenseTexts(folder, { name, license, author }) {
  const texts = readdirSync(folder)
    .filter((file) => LEGAL_FILE.test(file))
    .sort()
    // Vite's goes on to the tools inside Vite itself, none of which reaches a build.
    .map((file) => read(join(folder, file)).split('\n# Licenses of bundled dependencies')[0].trim());
  if (texts.length > 0) return texts;
  const holder = author?.name ?? author;
  if (license === 'MIT' && holder) return [`MIT License\n\nCopyright (c) ${holder}\n\n${MIT_TERMS}`];
  throw new Error(`${name} is bundled, and has no license text to pass on.`);
}

/** The Apache license names no holder. That stands at the head of the source, which minifying removes. */
function copyrightsAtHead(files) {
  const lines = files.filter((file) => /\.[cm]?js$/.test(file)).flatMap((file) => read(file).split('\n', 12));
  const found = lines.filter((line) => line.length < 200 && COPYRIGHT_LINE.test(line));
  return [...new Set(found.map((line) => line.replace(/^[\s/*!]+|[\s/*]+$/g, '')))];
}

function noticeOf(folder, files) {
  const manifest = JSON.parse(read(join(folder, 'package.json')));
  const { name, version, license } = manifest;
  const parts = COMPILED_IN[name];
  return [
    `${name} ${version}${license ? ` (${license})` : ''}`,
    copyrightsAtHead(files).join('\n'),
    ...licenseTexts(folder, manifest),
    parts && `Built with these, on the same terms:\n${parts.join('\n')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function fileOf(id) {
  const helper = Object.entries(HELPERS).find(([prefix]) => id.startsWith(prefix));
  const path = helper ? `node_modules/${helper[1]}/package.json` : id.replace('\0', '').split('?')[0];
  return resolve(path).replaceAll('\\', '/');
}

/** The notices of the packages to which these modules and assets belong. */
export function noticesOf(ids) {
  const packages = new Map();
  for (const file of new Set([...ids].map(fileOf))) {
    const folder = PACKAGE_FOLDER.exec(file)?.[0];
    if (folder) packages.set(folder, [...(packages.get(folder) ?? []), file]);
  }
  const all = [...packages].map(([folder, files]) => noticeOf(folder, files.sort()));
  const head = 'Indexwright contains the following works of others, each under its own license.';
  return `${[head, ...new Set(all.sort())].join(`\n\n${'-'.repeat(78)}\n\n`)}\n`;
}

/** The notices as an element that a page carries and does not show. */
export function noticesElement(text) {
  return `<template id="${NOTICES_ID}">${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</template>`;
}

/**
 * Gathers the licenses of what one build really bundles. `watch()` goes among the plugins of the build and of its
 * workers, which are bundled apart. After it, `file` writes the notices beside the build, or `text()` gives them.
 */
export function notices() {
  const ids = new Set();
  const text = () => noticesOf(ids);
  const watch = () => ({
    name: 'indexwright:bundled',
    generateBundle(_, bundle) {
      for (const part of Object.values(bundle))
        for (const [id, { renderedLength }] of Object.entries(part.modules ?? {}))
          if (renderedLength > 0) ids.add(id);
    },
    // A font is no module, and in the single file no asset either, so it is known by the style that names it.
    transform: {
      order: 'pre',
      filter: { id: /\.css$/ },
      handler(code) {
        for (const [, path] of code.matchAll(/url\(['"]?([@\w][^:'")]*\/[^:'")]+)['"]?\)/g))
          ids.add(`node_modules/${path}`);
      },
    },
  });
  const file = {
    name: 'indexwright:notices',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: text() });
    },
  };
  return { watch, file, text };
}
