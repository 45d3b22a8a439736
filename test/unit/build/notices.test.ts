import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { noticesElement, noticesOf } from '../../../vite.notices.js';

function bareModule(manifest: object) {
  const root = mkdtempSync(join(tmpdir(), 'notices-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, 'node_modules/outer/node_modules/@acme/bare');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'bare', version: '1.2.3', ...manifest }),
  );
  writeFileSync(join(folder, 'index.js'), '/*! bare (C) 2020 Acme */\n');
  return join(folder, 'index.js');
}

it('gives a package once, with its license and its NOTICE file, and leaves out our own source', () => {
  const text = noticesOf([
    'src/main.ts',
    'node_modules/dexie/dist/dexie.mjs',
    'node_modules/dexie/dist/dexie.js?x',
  ]);
  expect(text.match(/^\S+ \d+\.\d+\.\d+ \(.*/gm)).toEqual([expect.stringMatching(/^dexie .*Apache-2.0/)]);
  expect(text).toContain('TERMS AND CONDITIONS FOR USE');
  expect(text).toContain('David Fahlander');
});

it('gives the MIT terms for a package that names them and its author, and keeps the copyright in its source', () => {
  const text = noticesOf([bareModule({ license: 'MIT', author: { name: 'Ada Acme' } })]);
  expect(text).toContain(
    'bare 1.2.3 (MIT)\n\nbare (C) 2020 Acme\n\nMIT License\n\nCopyright (c) Ada Acme\n\nPermission',
  );
});

it.each([{ license: 'BSD-3-Clause', author: 'Ada' }, { license: 'MIT' }])(
  'refuses %j without a text',
  (manifest) => {
    expect(() => noticesOf([bareModule(manifest)])).toThrow('bare is bundled, and has no license text');
  },
);

it('cannot be closed by the text that it carries', () => {
  expect(noticesElement('a & </template>')).toContain('>a &amp; &lt;/template></template>');
});
