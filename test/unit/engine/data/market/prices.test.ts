import { describe, expect, test } from 'vitest';
import { parseDay } from '../../../../../src/engine/calendar/day';
import { buildMarket } from '../../../../../src/engine/data/market/buildMarket';
import { measureOn } from '../../../../../src/engine/rules/measures/measureOn';
import { levelsTable } from '../../../../../src/engine/index/results/resultTables';
import { levelsOf, smallData, smallRun } from '../../../support/smallMarket';

const split = (ratio, on = 1) => ({ on, symbol: 'A', type: 'split', ratio });
const dividend = (amount, more) => ({ on: 1, symbol: 'A', type: 'dividend', amount, ...more });
const basis = (priceBasis) => ({ A: { priceBasis } });
const POINTS = { treatments: { dividend: 'points' } };

describe('adjusted closes are never adjusted twice', () => {
  test('traded closes of 100 and 50 around a 2-for-1 split are flat', () => {
    expect(levelsOf(smallRun({ closes: { A: [100, 50] }, actions: [split(2)] }))).toEqual([100, 100]);
  });

  test('so are split-adjusted closes of 200 and 200 around a 5-for-1', () => {
    expect(
      levelsOf(
        smallRun({ closes: { A: [200, 200] }, securities: basis('split_adjusted'), actions: [split(5)] }),
      ),
    ).toEqual([100, 100]);
  });

  test('an old share count meets the price as it traded', () => {
    const facts = [{ symbol: 'A', shares_outstanding: 100 }];
    const market = buildMarket(
      smallData({
        closes: { A: [100, 90] },
        securities: basis('split_adjusted'),
        actions: [split(0.02)],
        facts,
      }),
    );
    expect(
      Array.from(market.days, (day) => measureOn(market, { kind: 'market_cap' }, day)(market.securities[0])),
    ).toEqual([200, 180]);
  });

  test.each([dividend(1.5), dividend(0.3, { amountBasis: 'split_adjusted' })])(
    'a dividend before a later split is 0.5%% of a flat 60: %o',
    (paid) => {
      const run = smallRun(
        { closes: { A: [60, 60, 60] }, securities: basis('split_adjusted'), actions: [paid, split(5, 2)] },
        POINTS,
      );
      expect(levelsOf(run, 'gtr')).toEqual([100, 100.5, 100.5]);
    },
  );

  test('total-return closes with their dividends listed give the price return back', () => {
    const run = smallRun({
      closes: { A: [98, 98] },
      securities: basis('total_return'),
      actions: [dividend(2)],
    });
    expect([levelsOf(run, 'gtr')[1], levelsOf(run, 'pr')[1]]).toEqual([100, 98]);
  });

  test('without the dividends only GTR is published', () => {
    const run = smallRun(
      { closes: { A: [98, 107.8] }, securities: basis('total_return') },
      { headline: 'ntr' },
    );
    expect(levelsTable(run).rows[1]).toEqual(['2024-01-03', null, '110.00', null]);
    expect(run.headline).toBe('gtr');
    expect(run.warnings[0]).toMatch(/Only total return can be known/);
  });
});

describe('a day without a close', () => {
  test('carries the last price, adjusted for the actions since', () => {
    expect(
      levelsOf(smallRun({ closes: { A: [100, null, 55], B: [10, 11, 11] }, actions: [split(2)] })),
    ).toEqual([100, 105, 110]);
  });

  test('carries a close dated on a closed day, whose volume is not counted', () => {
    const data = smallData({ start: '2024-01-12', closes: { B: [1, 1] } });
    const days = Int32Array.from(['2024-01-12', '2024-01-15'], parseDay);
    data.prices.set('A', { days, closes: Float64Array.of(10, 12), volumes: Float64Array.of(100, 999) });
    const market = buildMarket(data);
    const read = (measure) => measureOn(market, measure, parseDay('2024-01-16'))(market.bySymbol.get('A'));
    expect([read({ kind: 'price' }), read({ kind: 'adtv', months: 1 })]).toEqual([12, 500]);
  });
});

describe('currencies', () => {
  test('pence are hundredths of a pound', () => {
    const market = buildMarket(
      smallData({ closes: { A: [243.08] }, securities: { A: { currency: 'GBX' } }, fx: { GBP: [1.25] } }),
    );
    expect(measureOn(market, { kind: 'price' }, market.days[0])(market.securities[0])).toBeCloseTo(
      2.4308 * 1.25,
      12,
    );
  });

  const euro = { closes: { A: [10, 10], B: [10, 10] }, securities: { A: { currency: 'EUR' } } };

  test('an index follows exchange rates, in dollars or in its own currency', () => {
    expect(levelsOf(smallRun({ ...euro, fx: { EUR: [1, 1.25] } }))).toEqual([100, 112.5]);
    expect(levelsOf(smallRun({ ...euro, fx: { EUR: [1, 1.25] } }, { currency: 'EUR' }))).toEqual([100, 90]);
  });

  test('a member without a rate is an error, not a gap', () => {
    expect(() => smallRun(euro)).toThrow('no exchange rate for EUR on or before 2024-01-02, which A needs');
  });

  test('data in one currency without rates is calculated in that currency, with a warning', () => {
    const run = smallRun({ closes: { A: [10, 11] }, securities: { A: { currency: 'JPY' } } });
    expect([run.book.currency, levelsOf(run)]).toEqual(['JPY', [100, 110]]);
    expect(run.warnings[0]).toMatch(/the index is in JPY, not USD/);
  });
});
