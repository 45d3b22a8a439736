import { expose, wrap } from 'comlink';
import { expect, onTestFinished, test } from 'vitest';
import { asResult, handOver } from '../../../../workers/runtime/transfer';

function across(handlers) {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  expose(handlers, port1);
  return wrap(port2);
}

test("a result's arrays arrive without the buffers behind them, and the cache keeps its own", async () => {
  const cached = Float64Array.of(1, 2, 3, 4);
  const remote = across({ view: () => asResult({ rows: [{ values: cached.subarray(1, 3) }], n: NaN }) });
  const { rows, n } = await remote.view();
  expect([[...rows[0].values], rows[0].values.buffer.byteLength, n]).toEqual([[2, 3], 16, NaN]);
  expect([...cached]).toEqual([1, 2, 3, 4]);
});

test('arrays that are handed over move, and are not copied', async () => {
  const closes = Float64Array.of(1, 2);
  const remote = across({ total: ({ prices }) => prices.get('A').closes.reduce((a, b) => a + b) });
  expect(await remote.total(handOver({ prices: new Map([['A', { closes, again: closes }]]) }))).toBe(3);
  expect(closes).toHaveLength(0);
});
