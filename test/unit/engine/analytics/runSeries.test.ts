import { expect, test } from 'vitest';
import { yearlyReturns } from '../../../../src/engine/analytics/calendarReturns';
import { performanceReport } from '../../../../src/engine/analytics/performanceReport';
import { runSeries } from '../../../../src/engine/analytics/runSeries';
import { securitySeries } from '../../../../src/engine/analytics/securitySeries';
import { periodOf } from '../../../../src/engine/analytics/series';
import { summarise } from '../../../../src/engine/analytics/summarise';
import { lastDayOfMonth, parseDay } from '../../../../src/engine/calendar/day';
import { NYSE } from '../../../../src/engine/calendar/nyse';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { EMPTY_MARKET_DATA } from '../../../../src/engine/data/market/marketData';
import { calculateIndex } from '../../../../src/engine/index/calculation/calculateIndex';
import { round, smallBook } from '../../support/smallMarket';
import { modelRun } from '../../support/smallModel';

function marketOn(days, closeOn) {
  const closes = Float64Array.from(days, closeOn);
  const prices = new Map([['A', { days: Int32Array.from(days), closes, volumes: closes.map(() => 1) }]]);
  return buildMarket({ ...EMPTY_MARKET_DATA, prices });
}

const count = (length) => [...Array(length).keys()];
const monthEnds = count(25).map((k) => lastDayOfMonth(2021, 12 + k + 1));
const zigzag = (_, k) => 100 * 1.02 ** Math.ceil(k / 2) * 0.99 ** Math.floor(k / 2);

test.each([
  ['monthly', monthEnds.map(NYSE.tradingDayOnOrBefore), 12],
  ['calendar month-end', monthEnds, 12],
  ['weekly', count(105).map((k) => NYSE.tradingDayOnOrBefore(parseDay('2022-01-07') + 7 * k)), 52.1],
])('an index and a model on %s closes have the volatility and Sharpe of those closes', (_, days, perYear) => {
  const market = marketOn(days, zigzag);
  const own = summarise(securitySeries(market, market.securities[0], 'gtr'), 0.02);
  // Returns of +2% and −1% in turn deviate by 1.5%, or a little more as a sample.
  const returns = days.length - 1;
  expect(own.volatility).toBeCloseTo(0.015 * Math.sqrt((perYear * returns) / (returns - 1)), 3);
  for (const run of [calculateIndex(market, smallBook()), modelRun(market, { A: 1 })]) {
    const { volatility, sharpe } = summarise(runSeries(run, run.levels.gtr), 0.02);
    expect([round(volatility), round(sharpe)]).toEqual([round(own.volatility), round(own.sharpe)]);
  }
});

test('a rise on Saturday 2022-12-31 counts in 2022, for the series, an index of it and a benchmark', () => {
  const days = count(40).map((k) => parseDay('2022-12-12') + k);
  const market = marketOn(days, (day) => (day < parseDay('2022-12-31') ? 100 : 110));
  const run = calculateIndex(market, smallBook());
  const own = securitySeries(market, market.securities[0], 'gtr');
  const daily = { days: run.days, values: run.levels.gtr };
  for (const years of [
    yearlyReturns(own),
    yearlyReturns(runSeries(run, run.levels.gtr)),
    performanceReport(daily, own, periodOf(run), 0).benchmark.years,
  ]) {
    expect(years.map(({ year, value }) => [year, round(value) + 0])).toEqual([
      [2022, 0.1],
      [2023, 0],
    ]);
  }
});
