import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { clearDatabase, dataIn, editData, openTab, put, undo } from './stores';
import { Dexie } from 'dexie';
import { databaseBackend } from '../../../src/store/databaseBackend';
import { newPortfolio } from '../../../src/engine/portfolio/account/portfolio';
import { describeLoss } from '../../../src/store/describeChanges';
import { removal } from '../../../src/store/references';
import { memoryBackend } from '../../../src/store/memoryBackend';
import { smallBook, smallData } from '../support/smallMarket';

const data = smallData({ closes: { A: [10, 11, 12], B: [20, 21, 22] } });
const newer = smallData({ closes: { A: [1, 2, 3] } });
const index = { id: 'index', dataSetId: 'market', book: smallBook() };
const scenario = { id: 'scenario', indexId: 'index', name: 'Capped', overlay: { cap: 0.6 } };
const full = () => new DOMException('Full', 'QuotaExceededError');

function longSeries(length) {
  const days = Int32Array.from({ length }, (_, k) => k);
  return { days, closes: new Float64Array(length).fill(1), volumes: new Float64Array(length) };
}

beforeEach(clearDatabase);

describe.each([
  ['IndexedDB', databaseBackend],
  ['memory', memoryBackend],
])('in %s', (_, makeBackend) => {
  let backend, store;
  beforeEach(async () => {
    backend = await makeBackend();
    store = await openTab({ backend });
    await editData(store, () => data);
  });
  const reopened = () => openTab({ backend });

  test('market data comes back as the typed arrays that went in', async () => {
    const later = await reopened();
    expect(await dataIn(later)).toEqual(data);
    expect(later.library.dataSets[0].coverage.securities).toBe(2);
  });

  test('a new fact writes the facts and nothing else', async () => {
    const facts = [{ day: 1, symbol: 'A', values: { beta: 1 } }];
    expect((await editData(store, () => ({ facts }))).written).toEqual([facts]);
  });

  test('a change to one series writes only its block of prices', async () => {
    const prices = new Map(['A', 'B', 'C'].map((symbol) => [symbol, longSeries(200_000)]));
    await editData(store, () => ({ prices }));
    const { written } = await editData(store, (old) => ({
      prices: new Map(old.prices).set('B', longSeries(5)),
    }));
    expect(written.map((block) => [...block.keys()])).toEqual([['B']]);
    const stored = (await dataIn(await reopened())).prices;
    expect(['A', 'B', 'C'].map((symbol) => stored.get(symbol).days.length)).toEqual([200_000, 5, 200_000]);
  });

  test('a series that is a view is stored without the buffer behind it', async () => {
    const series = { ...longSeries(2), closes: new Float64Array(1000).subarray(3, 5) };
    await editData(store, () => ({ prices: new Map([['A', series]]) }));
    expect((await dataIn(await reopened())).prices.get('A').closes.buffer.byteLength).toBe(16);
  });

  test('an import can be undone', async () => {
    const { changes } = await editData(store, () => newer);
    await undo(store, changes);
    expect(await dataIn(await reopened())).toEqual(data);
  });

  test('deleting a data set takes its indices and their scenarios, and undoing brings all back', async () => {
    await put(store, 'indices', index);
    await put(store, 'scenarios', scenario);
    const before = store.library;
    const changes = removal(before, 'dataSets', 'market');
    await store.commit(changes);
    expect(Object.values((await reopened()).library).flat()).toEqual([]);
    await undo(store, changes);
    expect((await reopened()).library).toEqual(before);
  });

  test('a tab cannot overwrite an edit that it has not seen, and none of its batch lands', async () => {
    await put(store, 'indices', index);
    await put(store, 'scenarios', scenario);
    const other = await reopened();
    await put(store, 'scenarios', { ...scenario, name: 'First' });
    const batch = [
      { table: 'layouts', id: 'layout', after: { id: 'layout', choices: {} } },
      { table: 'scenarios', id: 'scenario', before: scenario, after: { ...scenario, name: 'Second' } },
    ];
    await expect(other.commit(batch)).rejects.toThrow('another tab');
    expect(other.library).toMatchObject({ layouts: [], scenarios: [{ name: 'First' }] });
  });

  test('a record that is not valid is refused, with its fault', async () => {
    const book = { ...index.book, weighting: { scheme: { kind: 'equal' }, cap: 7 } };
    await expect(put(store, 'indices', { ...index, book })).rejects.toThrow('weighting.cap');
    await expect(put(store, 'settings', { id: 'settings', withholding: { US: 30 } })).rejects.toThrow('US');
  });

  test.each([0, 1, 2])('a disk that fills at write %i leaves the old data and no litter', async (room) => {
    const partsBefore = await backend.partIds();
    const { writePart } = backend;
    let writes = 0;
    backend.writePart = (...args) => (writes++ < room ? writePart(...args) : Promise.reject(full()));
    await expect(editData(store, () => newer)).rejects.toThrow('no storage space');
    expect(await dataIn(await reopened())).toEqual(data);
    expect(await backend.partIds()).toEqual(partsBefore);
  });

  test('a full disk first gives up what is kept only for undoing', async () => {
    const { changes } = await editData(store, () => newer);
    const limit = (await backend.partIds()).length;
    const { writePart } = backend;
    backend.writePart = async (...args) =>
      (await backend.partIds()).length < limit ? writePart(...args) : Promise.reject(full());
    await editData(store, () => ({ facts: [] }));
    expect((await dataIn(await reopened())).prices).toEqual(newer.prices);
    await expect(undo(store, changes)).rejects.toThrow('no longer stored');
  });

  test('replaced market data outlasts a restart for 30 days, and is then freed', async () => {
    const first = await backend.partIds();
    const { changes } = await editData(store, () => newer);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 29.9 * 86_400_000 });
    onTestFinished(() => void vi.useRealTimers());
    const later = await reopened();
    await later.sweep();
    expect(await later.changesOf((await later.history())[0].id)).toEqual(changes);
    expect(await backend.partIds()).toEqual(expect.arrayContaining(first));

    vi.advanceTimersByTime(0.2 * 86_400_000);
    await later.sweep();
    expect(await backend.history()).toEqual([]);
    expect((await backend.partIds()).sort()).toEqual(
      Object.values(later.library.dataSets[0].parts).flat().sort(),
    );
  });

  test('a deleted index brings its deleted data set back, unless that is gone for good', async () => {
    await put(store, 'indices', index);
    const whole = store.library;
    const deleted = await store.commit(removal(store.library, 'indices', 'index'));
    await store.commit(removal(store.library, 'dataSets', 'market'));
    const back = await undo(store, deleted);
    expect([store.library, back.losses]).toEqual([whole, []]);

    await store.commit(removal(store.library, 'dataSets', 'market'));
    await store.clearHistory();
    await expect(undo(store, deleted)).rejects.toThrow('its data set is no longer stored');
    expect(await backend.partIds()).toEqual([]);
  });

  test('deleting an index takes the models that hold it, and only a benchmark or a target from others', async () => {
    const part = { kind: 'index', indexId: 'index', weight: 1 };
    const named = (id, fields) => ({ ...index, id, book: { ...index.book, name: id }, ...fields });
    await put(store, 'indices', index);
    await put(store, 'indices', named('model', { model: { holdings: [part], rebalance: 'never' } }));
    await put(store, 'indices', named('rival', { benchmark: [part] }));
    await put(store, 'portfolios', {
      ...newPortfolio('client', 'Client', { holdings: [], cash: '5' }, 1),
      dataSetId: 'market',
      target: [{ kind: 'index', indexId: 'model', share: 1 }],
    });
    const whole = store.library;
    const [only, ...others] = removal(whole, 'indices', 'index');
    expect(others.map(describeLoss)).toEqual([
      'The model “model”',
      'The benchmark of the index “rival”',
      'The target of the portfolio “Client” (its holdings stay)',
    ]);
    await expect(store.commit([only])).rejects.toThrow('The model “model” needs the index');
    await undo(store, await store.commit([only, ...others]));
    expect(store.library).toEqual(whole);
  });

  test('the parts of an interrupted import are cleared later, but not while another tab is open', async () => {
    const used = await backend.partIds();
    await backend.writePart('stray', []);
    await (await openTab({ backend, othersOpen: true })).sweep();
    expect(await backend.partIds()).toContain('stray');
    await (await reopened()).sweep();
    expect(await backend.partIds()).toEqual(used);
  });
});

test('a tab goes on in memory when its database is cleared, and can save its copy beside newer work', async () => {
  const [store, idle] = [await openTab(), await openTab()];
  await editData(store, () => data);
  await idle.refresh();
  await Dexie.delete('indexwright');
  await put(await openTab(), 'layouts', { id: 'newer', choices: {} });

  await editData(store, () => ({ facts: [] }));
  await put(store, 'indices', index);
  expect(store.marks.cleared).toEqual({ emptied: [] });
  await store.saveAgain();
  expect(store.marks.cleared).toBeUndefined();

  // This one had read none of the market data, and must not put its empty copy over the whole one.
  await idle.refresh();
  expect(idle.marks.cleared).toEqual({ emptied: ['Market'] });
  await idle.saveAgain();
  const later = await openTab();
  expect(later.library).toMatchObject({ indices: [index], layouts: [{ id: 'newer' }] });
  expect(await dataIn(later)).toEqual(data);
});
