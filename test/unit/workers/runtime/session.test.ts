import { beforeEach, expect, test } from 'vitest';
import { EMPTY_LIBRARY } from '../../../../src/store/library';
import { marketOf, pruneSession, runOf, startSession } from '../../../../workers/runtime/session';
import { smallBook, smallData } from '../../support/smallMarket';

const data = { ...smallData({ closes: { A: [10, 11], B: [20, 18] } }), withholding: new Map([['DE', 0.1]]) };
const dataSet = { id: 'market', name: 'Market', parts: { prices: ['first'] } };
const index = (id, book = smallBook()) => ({ id, dataSetId: 'market', book });

let library, reads, failing;

beforeEach(() => {
  library = EMPTY_LIBRARY;
  startSession({
    library: () => library,
    async readData() {
      reads++;
      if (failing) throw new Error('The disk is busy.');
      return data;
    },
  });
  pruneSession();
  library = { ...EMPTY_LIBRARY, dataSets: [dataSet], indices: [index('a'), index('b')] };
  reads = 0;
  failing = false;
});

test('a changed rule book recomputes its own index, on the same market', async () => {
  const [a, b] = await Promise.all([runOf('a'), runOf('b')]);
  library = { ...library, indices: [index('a', smallBook({ base: { value: 50 } })), index('b')] };
  expect((await runOf('a')).levels.pr[0]).toBe(50);
  expect((await runOf('a')).market).toBe(a.market);
  expect(await runOf('b')).toBe(b);
  expect(reads).toBe(1);
});

test('renaming a data set recomputes nothing, and changing its data everything', async () => {
  const run = await runOf('a');
  library = { ...library, dataSets: [{ ...dataSet, name: 'Renamed' }] };
  expect(await runOf('a')).toBe(run);
  library = { ...library, dataSets: [{ ...dataSet, parts: { prices: ['second'] } }] };
  expect((await runOf('a')).market).not.toBe(run.market);
});

test("the firm's withholding rates apply wherever the data set has none", async () => {
  await marketOf('market');
  library = { ...library, settings: [{ id: 'settings', withholding: { DE: 0.2, US: 0.15 } }] };
  expect(Object.fromEntries((await marketOf('market')).data.withholding)).toEqual({ DE: 0.1, US: 0.15 });
  expect(reads).toBe(1);
});

test('a failure is not remembered', async () => {
  failing = true;
  await expect(runOf('a')).rejects.toThrow('busy');
  failing = false;
  expect((await runOf('a')).days).toHaveLength(2);
});

test('an index that is gone is named as such', async () => {
  await expect(runOf('c')).rejects.toThrow('no such index');
});
