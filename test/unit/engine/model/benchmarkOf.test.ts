import { expect, test } from 'vitest';
import { benchmarkOf, marketProxyOf } from '../../../../src/engine/model/benchmarkOf';
import { round } from '../../support/smallMarket';
import { holdingsOf, marketOf } from '../../support/smallModel';

// SPY doubles on the last day of January, and again on the first of February.
const market = marketOf({ start: '2024-01-30', closes: { SPY: [10, 20, 40], BND: [5, 5, 5] } });
const blend = holdingsOf({ SPY: 0.6, BND: 0.4 });

test('a blend is named by its parts, and rebalanced monthly', () => {
  const { name, series } = benchmarkOf(market, blend, new Map(), { variant: 'gtr', currency: 'USD' });
  expect([name, Array.from(series.values, (value) => round(value))]).toEqual([
    '60% SPY + 40% BND',
    [100, 160, 256],
  ]);
});

test('“the market” of a blend is its stocks', () => {
  expect([...marketProxyOf(market, blend, new Map(), 'USD').series.values]).toEqual([10, 20, 40]);
});
