import { expect, it } from 'vitest';
import { parseDay } from '../../../../../src/engine/calendar/day';
import { mergeMarketData } from '../../../../../src/engine/data/dataset/mergeMarketData';
import {
  EMPTY_MARKET_DATA,
  type MarketData,
  type SegmentAxis,
} from '../../../../../src/engine/data/market/marketData';
import { withRevenueShares, withTick } from '../../../../../src/engine/data/segments/tickSegments';

const fact = 'cloud_revenue_share';

function reportOf(year: number, hosting: number, name = 'Hosting'): MarketData {
  const filed = {
    symbol: 'ACME',
    form: '10-K',
    period: parseDay(`${year}-12-31`),
    day: parseDay(`${year + 1}-02-10`),
    total: 100,
    currency: 'USD',
  };
  const lines = [
    { axis: 'segment', name: 'Services', revenue: 60 },
    { axis: 'segment', name, revenue: hosting, partOf: 'Services' },
    { axis: 'segment', name: 'Devices', revenue: 40 },
    { axis: 'product', name: 'Rentals', revenue: 55 },
    { axis: 'product', name: 'Online', revenue: 35, breakdown: 2 },
  ] as const;
  return { ...EMPTY_MARKET_DATA, segments: lines.map((line) => ({ ...filed, ...line })) };
}

const tick = (data: MarketData, name: string, isTicked = true, axis: SegmentAxis = 'segment') =>
  withTick(data, { symbols: ['ACME'], period: parseDay('2022-12-31'), fact, line: { axis, name }, isTicked });
const shares = ({ facts }: MarketData) =>
  facts.toSorted((a, b) => a.day - b.day).map(({ values }) => values[fact]);
const imported = (old: MarketData, incoming: MarketData) =>
  withRevenueShares(mergeMarketData(old, incoming).data);

it('gives the share from the day filed, with its origin, and takes it away again', () => {
  const data = tick(tick(reportOf(2022, 20), 'Hosting'), 'Devices');
  const [day, period] = [parseDay('2023-02-10'), parseDay('2022-12-31')];
  const origin = { form: '10-K', period, filed: day, note: 'Hosting and Devices: $60 of $100' };
  expect(data.facts).toEqual([{ day, symbol: 'ACME', values: { [fact]: 0.6 }, origins: { [fact]: origin } }]);
  expect(tick(tick(data, 'Hosting', false), 'Devices', false)).toEqual(reportOf(2022, 20));
});

it('counts nothing twice', () => {
  expect(shares(tick(tick(reportOf(2022, 20), 'Hosting'), 'Services'))).toEqual([0.6]);
  const data = tick(reportOf(2022, 20), 'Rentals', true, 'product');
  expect(() => tick(data, 'Devices')).toThrow('overlap');
  expect(() => tick(data, 'Online', true, 'product')).toThrow('overlap');
});

it('ticks the same lines in other years, and in a report that comes later or again', () => {
  const data = tick(imported(reportOf(2021, 10), reportOf(2022, 20)), 'Hosting');
  expect(shares(data)).toEqual([0.1, 0.2]);
  expect(shares(imported(data, reportOf(2023, 30)))).toEqual([0.1, 0.2, 0.3]);
  expect(shares(imported(data, reportOf(2022, 25)))).toEqual([0.1, 0.25]);
  expect(shares(imported(data, reportOf(2023, 30, 'Renamed')))).toEqual([0.1, 0.2]);
});
