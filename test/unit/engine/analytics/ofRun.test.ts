import { describe, expect, it } from 'vitest';
import { composition } from '../../../../src/engine/analytics/composition';
import { compositionHistory } from '../../../../src/engine/analytics/compositionHistory';
import { concentration } from '../../../../src/engine/analytics/concentration';
import { contributionReport } from '../../../../src/engine/analytics/contributionReport';
import { incomeByYear } from '../../../../src/engine/analytics/incomeByYear';
import { indexYield } from '../../../../src/engine/analytics/indexYield';
import { overlap } from '../../../../src/engine/analytics/overlap';
import { securitySeries, variantCaveat } from '../../../../src/engine/analytics/securitySeries';
import { periodOf, sliceSeries } from '../../../../src/engine/analytics/series';
import { summarise } from '../../../../src/engine/analytics/summarise';
import { annualTurnover } from '../../../../src/engine/analytics/turnover';
import { calculateIndex } from '../../../../src/engine/index/calculation/calculateIndex';
import { parseDay } from '../../../../src/engine/calendar/day';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { preset } from '../../../../src/engine/rules/presets';
import { eventfulMarket } from '../../support/eventfulMarket';
import { flat, round, smallData, smallRun } from '../../support/smallMarket';

const near = (value: number) => expect.closeTo(value, 10);
/** Trading days from January 2, 2024 through January 2, 2025. */
const YEAR = 253;

describe('contribution', () => {
  it('gives each stock its weight times its return, and each sector the sum', () => {
    const run = smallRun({
      closes: { A: [10, 13], B: [20, 17], C: [50, 53] },
      securities: { A: { sector: 'Energy' }, B: { sector: 'Energy' } },
    });
    expect(contributionReport(run, 'pr', periodOf(run))).toMatchObject({
      stocks: [
        { symbol: 'A', value: near(0.1) },
        { symbol: 'C', value: near(0.02) },
        { symbol: 'B', value: near(-0.05) },
      ],
      sectors: [
        { name: 'Energy', value: near(0.05) },
        { name: 'Unclassified', value: near(0.02) },
      ],
      total: near(0.07),
    });
  });

  it('has a line for the advisory fee, and then adds up to the return after it', () => {
    const run = smallRun({ closes: { A: [100, ...flat(110, YEAR - 1)] } });
    const { stocks, sectors, total } = contributionReport(run, 'pr', periodOf(run), undefined, 0.01);
    expect(stocks.map(({ symbol, value }) => [symbol, value])).toEqual([
      ['A', near(0.1)],
      ['Fee', near(-0.011)],
    ]);
    expect([sectors, total]).toEqual([[], near(0.089)]);
  });

  it.each([1, 2, 3])('adds up to the return through reviews and corporate actions (market %d)', (seed) => {
    const run = calculateIndex(buildMarket(eventfulMarket(seed)), preset('market-cap'));
    const period = { from: parseDay('2024-02-10'), to: parseDay('2025-03-01') };
    for (const variant of run.variants) {
      const { sectors, total } = contributionReport(run, variant, period);
      const levels = sliceSeries({ days: run.days, values: run.levels[variant] }, period.from, period.to);
      expect(total).toBeCloseTo(summarise(levels).totalReturn, 10);
      expect(sectors.reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(total, 12);
    }
  });
});

describe('yield and income', () => {
  // $5,000 buys 50 shares of A, which pays $2, splits in two, and pays $1.50 in the new year.
  const data = {
    closes: { A: [...flat(100, 100), ...flat(50, YEAR - 100)], B: flat(20, YEAR) },
    actions: [
      { on: 50, symbol: 'A', type: 'dividend', amount: 2 },
      { on: 100, symbol: 'A', type: 'split', ratio: 2 },
      { on: YEAR - 1, symbol: 'A', type: 'dividend', amount: 1.5 },
    ],
  };

  it('counts the last twelve months in today’s shares', () => {
    expect(indexYield(smallRun(data), parseDay('2025-01-02'))).toBeCloseTo((0.5 * 2.5) / 50, 12);
  });

  it('has no yield before the data has a year, or where dividends are not listed', () => {
    expect(indexYield(smallRun(data), parseDay('2024-07-01'))).toBeUndefined();
    const adjusted = smallRun({ ...data, securities: { B: { priceBasis: 'total_return' } } });
    expect(indexYield(adjusted, parseDay('2025-01-02'))).toBeUndefined();
  });

  it.each(['divisor', 'points'])('pays out the dividends of each year (reinvesting by %s)', (dividend) => {
    const run = smallRun(data, { treatments: { dividend } });
    expect(incomeByYear(run, periodOf(run), 10_000)).toMatchObject([
      { year: 2024, value: near(100) },
      { year: 2025, value: near(150), partial: true },
    ]);
  });
});

describe('composition', () => {
  const data = {
    closes: { A: [10, ...flat(30, YEAR - 1)], B: flat(10, YEAR) },
    securities: { A: { sector: 'Energy', domicile: 'DE' }, B: { sector: 'Retail' } },
  };

  it('spreads the turnover of the reviews over the years, without the launch', () => {
    // The first review takes 75% and 25% back to halves; the others change nothing.
    const run = smallRun(data, 'equal-weight');
    expect(annualTurnover(run)).toBeCloseTo(0.25, 12);
    expect(annualTurnover(run, { from: run.days[0], to: run.days[100] })).toBeUndefined();
  });

  it('follows sector and country weights from the launch to the last day', () => {
    const run = smallRun(data);
    const { days, sectors, countries } = compositionHistory(run);
    expect([days.length, days[1], days.at(-1)]).toEqual([14, parseDay('2024-01-31'), parseDay('2025-01-02')]);
    expect(sectors.map(({ name, values }) => [name, round(values[0]), round(values[1])])).toEqual([
      ['Energy', 0.5, 0.75],
      ['Retail', 0.5, 0.25],
    ]);
    expect(countries.map(({ name }) => name)).toEqual(['Germany', 'United States']);
    expect(composition(run, Infinity)).toMatchObject({ largest: near(0.75), effectiveCount: near(1.6) });
  });

  it('gathers the smallest sectors, and loses no weight', () => {
    const symbols = [...'ABCDEFGHIJ'];
    const { sectors } = compositionHistory(
      smallRun({
        closes: Object.fromEntries(symbols.map((symbol) => [symbol, [5, 5]])),
        securities: Object.fromEntries(symbols.map((symbol) => [symbol, { sector: symbol }])),
      }),
    );
    expect(sectors.map(({ values }) => round(values[1]))).toEqual([...flat(0.1, 7), 0.3]);
    expect(sectors.at(-1)!.name).toBe('All others');
  });

  it('measures concentration', () => {
    expect(concentration([...flat(0.05, 12), 0.4, 0])).toEqual({
      count: 13,
      largest: 0.4,
      topTen: near(0.85),
      effectiveCount: near(1 / 0.19),
    });
  });

  it('takes the smaller weight of each holding in common', () => {
    const weights = (bySymbol) => new Map<string, number>(Object.entries(bySymbol));
    expect(overlap(weights({ A: 0.5, B: 0.3, C: 0.2 }), weights({ A: 0.1, B: 0.6, D: 0.3 }))).toEqual({
      weight: near(0.4),
      count: 2,
    });
  });
});

describe('a security as a benchmark', () => {
  const market = buildMarket(
    smallData({
      closes: { FUND: [100, 98, null, 49], BARE: [1, 1, 1, 1] },
      actions: [
        { on: 1, symbol: 'FUND', type: 'dividend', amount: 2 },
        { on: 2, symbol: 'FUND', type: 'split', ratio: 2 },
      ],
    }),
  );

  it.each([
    ['pr', 98],
    ['gtr', 100],
    ['ntr', round((100 * 98) / 98.6)],
  ] as const)('has a %s that a split does not move', (variant, level) => {
    const { values } = securitySeries(market, market.bySymbol.get('FUND')!, variant);
    expect([...values].map((value) => round(value))).toEqual([100, level, level]);
  });

  it('says when a total return has no dividends behind it', () => {
    expect(variantCaveat(market.bySymbol.get('BARE')!, 'gtr')).toMatch(/no dividends for BARE/);
    expect(variantCaveat(market.bySymbol.get('FUND')!, 'gtr')).toBeUndefined();
  });
});
