import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../../src/demo/seededRandom';
import { civilDate, isoDate, lastDayOfMonth, parseDay } from '../../../../src/engine/calendar/day';
import { NYSE } from '../../../../src/engine/calendar/nyse';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { factorReport } from '../../../../src/engine/factors/factorReport';
import { securityTrack } from '../../../../src/engine/model/benchmarkOf';
import { read } from '../../formats/read';

const DAYS = NYSE.tradingDays(parseDay('2018-12-31'), parseDay('2022-12-30'));
const MONTH_ENDS = Int32Array.from({ length: 49 }, (_, k) =>
  lastDayOfMonth(2018 + Math.ceil(k / 12), ((k + 11) % 12) + 1),
);
const KNOWN = { 'Mkt-RF': 1.2, SMB5: 0.6, HML: -0.3, RMW: 0.1, CMA: 0, Mom: 0.02 };

/** Random factors on `days`, and the levels that the known loadings and `alpha` a period make of them. */
function madeUp(frequency, days, { alpha = 0, noise = 0 } = {}) {
  const { normal } = seededRandom(7);
  const columns = Object.keys(KNOWN).map((name) => [name, Float64Array.from(days, () => 0.01 * normal())]);
  const bills = Float64Array.from(days, (_, t) => 1e-7 * t);
  let level = 100;
  const values = bills.map(
    (bill, t) =>
      (level *=
        1 +
        columns.reduce(
          (sum, [name, returns]) => sum + KNOWN[name] * returns[t],
          bill + alpha + noise * normal(),
        )),
  );
  const factors = new Map(
    [...columns, ['RF', bills]].map(([name, values]) => [`US ${frequency} ${name}`, { days, values }]),
  );
  return { factors, levels: { days, values } };
}

const reportOf = ({ factors, levels }, set?, notStocks = 0) =>
  factorReport(factors, [{ name: 'X', levels, notStocks }], NYSE, set);
const loadingsOf = ({ loadings }) => Object.fromEntries(loadings.map(({ factor, value }) => [factor, value]));
const EXACT = Object.fromEntries(
  Object.entries(KNOWN).map(([name, value]) => [name, expect.closeTo(value, 9)]),
);
const only = ({ days, values }, keep) => ({
  days: days.filter(keep),
  values: values.filter((_, t) => keep(days[t], t)),
});

test('daily returns made from known loadings give them back', () => {
  const [fit] = reportOf(madeUp('daily', DAYS, { alpha: 0.02 / 252 })).fits;
  expect(loadingsOf(fit)).toEqual(EXACT);
  expect([fit.alpha.value, fit.explained, fit.count]).toEqual([
    expect.closeTo(0.02, 9),
    expect.closeTo(1, 9),
    DAYS.length - 1,
  ]);
  expect(fit.loadings.reduce((sum, { added }) => sum + added, fit.alpha.value)).toBeCloseTo(fit.excess, 12);
  expect(fit.loadings.map(({ words }) => words)).toEqual([
    'Tends to fall 12.0% when stocks fall 10%',
    'Strong tilt to small companies',
    'Tilt to growth stocks',
    'Slight tilt to profitable companies',
    'No tilt to speak of',
    'No tilt to speak of',
  ]);
});

test('with noise, the errors are the noise ÷ the factor’s deviation ÷ √n, and alpha is called chance', () => {
  const [fit] = reportOf(madeUp('daily', DAYS, { noise: 0.005 })).fits;
  for (const { factor, value, error } of fit.loadings) {
    expect(error / (0.5 / Math.sqrt(fit.count))).toBeCloseTo(1, 0.7);
    expect(Math.abs(value - KNOWN[factor])).toBeLessThan(3 * error);
  }
  expect(fit.alpha.error / ((0.005 * 252) / Math.sqrt(fit.count))).toBeCloseTo(1, 0.7);
  expect(fit.words).toMatch(
    /for each 1%, and leaned to small companies and growth stocks, and slightly to profitable.*could be chance/,
  );
});

test('weights that were carried back get no verdict on their alpha', () => {
  const { factors, levels } = madeUp('daily', DAYS, { alpha: 0.02 / 252 });
  const [fit] = factorReport(factors, [{ name: 'X', levels, notStocks: 0, hasHindsight: true }], NYSE).fits;
  expect([fit.words, fit.alphaWords]).toEqual([
    expect.stringMatching(/2.0% a year more.*hindsight/),
    'Flattered by hindsight',
  ]);
});

test('monthly factors meet whole months of daily levels only', () => {
  const { factors, levels } = madeUp('monthly', MONTH_ENDS, { alpha: -0.001 });
  const days = NYSE.tradingDays(parseDay('2019-01-15'), parseDay('2022-12-29'));
  const closeOf = (day) => (civilDate(day).year - 2019) * 12 + civilDate(day).month;
  const isLast = (day) => closeOf(NYSE.addTradingDays(day, 1)) > closeOf(day);
  const values = Float64Array.from(days, (day) => (isLast(day) ? levels.values[closeOf(day)] : 1));
  const [fit] = reportOf({ factors, levels: { days, values } }).fits;
  expect(loadingsOf(fit)).toEqual(EXACT);
  expect([fit.alpha.value, fit.count, isoDate(fit.period.from), isoDate(fit.period.to)]).toEqual([
    expect.closeTo(-0.012, 9),
    46,
    '2019-01-31',
    '2022-11-30',
  ]);
});

test('a day that either side lacks is left out with the returns that would span it, and counted', () => {
  const { factors, levels } = madeUp('daily', DAYS);
  for (const [name, series] of factors)
    factors.set(
      name,
      only(series, (_, t) => t !== 100 && (t !== 200 || !name.endsWith('Mom'))),
    );
  const { fits, notes } = reportOf({ factors, levels: only(levels, (_, t) => t !== 300) });
  expect(loadingsOf(fits[0])).toEqual(EXACT);
  expect(notes).toEqual([expect.stringContaining(': 4 days')]);
});

test('factors that end early are named, and an old momentum file does not shorten the usual set', () => {
  const made = madeUp('daily', DAYS);
  made.factors.set(
    'US daily Mom',
    only(made.factors.get('US daily Mom'), (day) => day <= parseDay('2019-12-31')),
  );
  expect(reportOf(made).chosen.id).toBe('us-5-daily');
  expect(reportOf(made, 'us-6-daily').notes).toEqual([
    expect.stringContaining('after 2019-12-31 are left out'),
  ]);
});

test('too short an overlap gives both spans and no figures', () => {
  const { factors, levels } = madeUp('daily', DAYS);
  const { fits, fault } = reportOf({ factors, levels: only(levels, (_, t) => t < 21) });
  expect(fits).toEqual([]);
  expect(fault).toMatch(
    /2018-12-31 to 2022-12-30.*2018-12-31 to 2019-01-30.*20 days in common, and 60 are needed/,
  );
});

test('momentum alone says what it lacks, and bonds are said to show as alpha', () => {
  const made = madeUp('daily', DAYS);
  expect(reportOf(made, undefined, 0.4).notes).toEqual([expect.stringMatching(/40%.*shows as alpha/)]);
  const factors = new Map([...made.factors].filter(([name]) => name.endsWith('Mom')));
  expect(reportOf({ ...made, factors })).toEqual({
    sets: [],
    fits: [],
    notes: [expect.stringContaining('only with the daily file')],
  });
});

const FRENCH = '../shared/filings/factors/F-F_Research_Data_Factors_daily.CSV.gz';
const SPY = '../shared/cases/models/prices/SPY.csv';

// The figures are numpy's least squares on the same two files.
test.skipIf(!existsSync(FRENCH) || !existsSync(SPY))(
  `SPY’s market loading on ${FRENCH} is close to 1`,
  async () => {
    const { data } = await read({ 'factors.csv.gz': readFileSync(FRENCH), 'SPY.csv': readFileSync(SPY) });
    const levels = securityTrack(buildMarket(data), 'SPY', 'gtr').series;
    const [fit] = reportOf({ factors: data.factors, levels }).fits;
    const near = (value) => expect.closeTo(value, 5);
    expect(loadingsOf(fit)).toEqual({ 'Mkt-RF': near(0.96859), SMB: near(-0.125388), HML: near(0.023034) });
    expect(fit.loadings.map(({ error }) => error)).toEqual([0.001918, 0.003651, 0.00251].map(near));
    expect([fit.alpha.value, fit.alpha.error, fit.explained]).toEqual(
      [-0.001527, 0.005834, 0.995211].map(near),
    );
  },
);
