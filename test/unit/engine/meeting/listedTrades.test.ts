import { expect, test } from 'vitest';
import { listedTrades } from '../../../../src/engine/meeting/listedTrades';

test('the smallest trades of a long list are counted and summed, and the rest keep their order', () => {
  const amounts = { A: '-50.00', B: '-2.10', C: '90.00', D: '3.05', E: '4.00' };
  const trades = Object.entries(amounts).map(([symbol, amount]) => ({ symbol, amount, quantity: amount }));
  const listed = listedTrades({ accounts: [{ name: 'Joint', trades }] }, 2);
  expect(listed.trades.map(({ symbol }) => symbol)).toEqual(['A', 'C']);
  expect(listed.unlisted).toEqual([
    { kind: 'sale', count: 1, amount: '2.10' },
    { kind: 'purchase', count: 2, amount: '7.05' },
  ]);
});
