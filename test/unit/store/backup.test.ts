import { expect, test } from 'vitest';
import { dataIn, editData, openTab, put, restore, undo } from './stores';
import { readBackup } from '../../../src/store/backup/readBackup';
import { writeBackup } from '../../../src/store/backup/writeBackup';
import { memoryBackend } from '../../../src/store/memoryBackend';
import { smallBook, smallData } from '../support/smallMarket';

const days = Int32Array.of(19_000, 19_001);
const data = {
  ...smallData({ closes: { A: [0.1 + 0.2, 11, 12], 'Ü\n"': [20, 21] }, volume: NaN }),
  facts: [{ day: 19_000, symbol: 'A', values: { beta: 1.1, saas: true, note: 'two\nlines' } }],
  fx: new Map([['EUR', { days, values: Float64Array.of(1.1, 1.2) }]]),
  rates: new Map([['Bills', { days, values: Float64Array.of(0.01, 0.02) }]]),
  withholding: new Map([['DE', 0.26375]]),
  texts: [{ symbol: 'A', title: 'Report', text: 'Cloud' }],
};

const emptyStore = () => openTab({ backend: memoryBackend() });
const store = await emptyStore();
await editData(store, () => data);
await put(store, 'indices', { id: 'index', dataSetId: 'market', book: smallBook() });
await put(store, 'settings', { id: 'settings', firmName: 'Sample firm' });

const backUp = (passphrase) =>
  writeBackup(store.library, async (id) => (await store.readParts([id]))[0], { passphrase });
const plain = await backUp('');
const locked = await backUp('caf\u00e9 table lamp');
const bytes = new Uint8Array(await plain.arrayBuffer());
const bodyStart = bytes.indexOf(0x0a) + 1;

test.each([
  ['without a passphrase', plain, ''],
  ['with one, however its accents are composed', locked, 'cafe\u0301 table lamp'],
])('everything comes back exactly, %s', async (_, file, passphrase) => {
  const target = await emptyStore();
  await restore(target, await readBackup(file, passphrase), false);
  expect(await dataIn(target)).toEqual(data);
  expect({ ...target.library, dataSets: [] }).toEqual({ ...store.library, dataSets: [] });
});

test('restoring replaces what is there or keeps it, and can be undone', async () => {
  const target = await emptyStore();
  await editData(target, () => data);
  await put(target, 'indices', { id: 'mine', dataSetId: 'market', book: smallBook() });
  const ids = () => target.library.indices.map(({ id }) => id);
  const changes = await restore(target, await readBackup(plain), false);
  expect(ids()).toEqual(['index']);
  await undo(target, changes);
  expect(ids()).toEqual(['mine']);
  await restore(target, await readBackup(plain), true);
  expect(ids()).toEqual(['index', 'mine']);
});

test('a field that a data set lacked is stored, backed up and taken out again', async () => {
  const source = await emptyStore();
  const fundHoldings = [{ day: 1, fund: 'FUND', symbol: 'A', weight: 1 }];
  await editData(source, () => data);
  await editData(source, () => ({ fundHoldings }));
  const file = await writeBackup(source.library, async (id) => (await source.readParts([id]))[0]);
  const target = await emptyStore();
  await restore(target, await readBackup(file), false);
  expect(await dataIn(target)).toEqual({ ...data, fundHoldings });
  await editData(target, () => ({ fundHoldings: undefined }));
  expect(await dataIn(target)).toEqual(data);
});

test('a wrong passphrase is told apart from damage', async () => {
  await expect(readBackup(locked, 'another one')).rejects.toThrow('passphrase is wrong');
  const damaged = new Uint8Array(await locked.arrayBuffer());
  damaged[damaged.length - 20] ^= 1;
  await expect(readBackup(new Blob([damaged]), 'caf\u00e9 table lamp')).rejects.toThrow('damaged');
});

test('a file that is cut short anywhere, or has more at its end, is refused', async () => {
  for (let length = 40; length < bytes.length; length += 7) {
    await expect(readBackup(plain.slice(0, length))).rejects.toThrow('damaged');
  }
  await expect(readBackup(new Blob([plain, 'x']))).rejects.toThrow('damaged');
});

test('no changed byte gives different contents', async () => {
  const right = await readBackup(plain);
  let refused = 0;
  for (let at = bodyStart; at < bytes.length; at += 3) {
    const read = await readBackup(new Blob([bytes.with(at, bytes[at] ^ 0x10)])).catch((error) => error);
    if (read.name === 'InputError') refused++;
    // A gzip header has a time and a system code, which mean nothing here.
    else expect(read).toEqual(right);
  }
  expect(refused).toBeGreaterThan((bytes.length - bodyStart) / 4);
});

test.each([
  ['', 'not an Indexwright backup'],
  ['date,symbol,close\n', 'not an Indexwright backup'],
  ['{"format":"indexwright-backup","version":99,"other":1}\n', 'newer Indexwright'],
  ['{"format":"indexwright-backup","version":0}\n', 'damaged'],
])('%j is refused as %s', async (text, message) => {
  await expect(readBackup(new Blob([text]))).rejects.toThrow(message);
});
