import { expect, test } from 'vitest';
import { poolSize } from '../../../../../../src/ui/screens/whatif/trials/poolSize';
import { WorkerPool } from '../../../../../../src/ui/screens/whatif/trials/WorkerPool';

function twoWorkers() {
  const names = ['slow', 'quick'];
  return new WorkerPool(2, () => ({ name: names.shift(), stop() {} }));
}

test('a slow worker is given no more jobs while a quick one takes the rest', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const doneBy = [];
  const work = async ({ name }, job) => {
    if (name === 'slow') await held;
    if (job === 9) release();
    return name;
  };
  await twoWorkers().run(10, work, (name, job) => (doneBy[job] = name), new AbortController().signal);
  expect(doneBy).toEqual(['slow', 'quick', 'slow', ...Array(7).fill('quick')]);
});

test('after an abort no job starts and no result is reported', async () => {
  const abort = new AbortController();
  const [started, reported] = [[], []];
  const report = (job) => (reported.push(job), abort.abort());
  await twoWorkers().run(100, async (_, job) => (started.push(job), job), report, abort.signal);
  expect([started, reported]).toEqual([[0, 1, 2, 3], [0]]);
});

test('a failure ends the run with its error', async () => {
  let started = 0;
  const work = async (_, job) => (
    started++,
    job === 0 ? Promise.reject(new Error('Out of memory')) : new Promise(setImmediate)
  );
  await expect(twoWorkers().run(100, work, () => {}, new AbortController().signal)).rejects.toThrow(
    'Out of memory',
  );
  await new Promise(setImmediate);
  expect(started).toBe(4);
});

const years = (securities, count) => ({ securities, firstDay: 0, lastDay: count * 365 });

test.each([
  [null, 4, years(500, 10), 4],
  [null, 32, years(500, 10), 8],
  [null, 8, years(3000, 20), 2],
  [null, 8, years(20_000, 30), 1],
  ['1', 8, years(500, 10), 1],
  ['many', 2, undefined, 2],
])('asked for %s workers with %i cores and %j, the pool has %i', (asked, cores, coverage, size) => {
  expect(poolSize(asked, cores, coverage)).toBe(size);
});
