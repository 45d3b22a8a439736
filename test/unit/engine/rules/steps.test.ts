import { describe, expect, test } from 'vitest';
import { isoDate, parseDay } from '../../../../src/engine/calendar/day';
import { NYSE } from '../../../../src/engine/calendar/nyse';
import { ledgerOf } from '../../../../src/engine/index/results/ledgerOf';
import { measureParts } from '../../../../src/engine/index/review/measureParts';
import { parseFormula } from '../../../../src/engine/rules/formula/parseFormula';
import { readMeasure } from '../../../../src/engine/rules/measures/measureOn';
import { reviewDaysIn } from '../../../../src/engine/rules/schedule/reviewSchedule';
import {
  flat,
  levelsOf,
  membersOf,
  reasonsAt,
  reviewDates,
  round,
  smallBook,
  smallRun,
  weightsOn,
} from '../../support/smallMarket';

const x = { kind: 'fact', name: 'x' };
const byX = { kind: 'measure', measure: x };
const rankBy = [{ measure: x, order: 'highest' }];
const onDay = (date, work = {}) => ({
  selection: date,
  weight: date,
  pricing: date,
  effective: date,
  ...work,
});

/** Flat prices, with the fact x, and perhaps another x from the second day. */
function withX(first, later = {}, rest = {}) {
  const rows = (values, on) => Object.entries(values).map(([symbol, value]) => ({ symbol, on, x: value }));
  return {
    closes: Object.fromEntries(Object.keys(first).map((symbol) => [symbol, flat(10, 4)])),
    facts: [...rows(first, 0), ...rows(later, 1)],
    ...rest,
  };
}

const capped = (sizes, steps, rest) =>
  smallRun(withX(sizes, {}, rest), { weighting: { scheme: byX, steps } });
const equals = (count) => Object.fromEntries(Array.from({ length: count }, (_, k) => [`S${k}`, 1]));

describe('capping', () => {
  test('an issuer is capped as one, and its classes share in proportion', () => {
    const run = capped({ A: 45, B: 15, C: 30, D: 10 }, [{ kind: 'cap', unit: 'issuer', max: 0.4 }], {
      securities: { A: { issuer: 'I' }, B: { issuer: 'I' } },
    });
    expect(weightsOn(run)).toEqual({ A: 0.3, B: 0.1, C: 0.4, D: 0.2 });
  });

  test('a group may be a text fact, and a blank is in none', () => {
    const data = withX({ A: 30, B: 30, C: 40 });
    data.facts.push({ symbol: 'A', industry: 'Oil' }, { symbol: 'B', industry: 'Oil' });
    const steps = [{ kind: 'cap', groups: [{ by: 'industry', cap: 0.3 }] }];
    expect(weightsOn(smallRun(data, { weighting: { scheme: byX, steps } }))).toEqual({
      A: 0.15,
      B: 0.15,
      C: 0.7,
    });
  });

  test('a cut that the others have no room for is not made', () => {
    const run = capped({ A: 40, B: 40, C: 10, D: 10 }, [{ kind: 'cut', above: 0.2, limit: 0.5, to: 0.15 }]);
    expect(weightsOn(run)).toEqual({ A: 0.4, B: 0.4, C: 0.1, D: 0.1 });
    expect(run.warnings.join()).toMatch(/no room for a cut to 15%/);
  });

  test('with 12 names, the threshold of closest rises from 4.5% to 8%', () => {
    // Four at 9% leave 64% to eight.
    const run = capped(equals(12), [{ kind: 'closest', cap: 0.09, threshold: 0.045, limit: 0.36 }]);
    expect(Object.values(weightsOn(run))).toEqual([...flat(0.09, 4), ...flat(0.08, 8)]);
    expect(run.warnings.join()).toMatch(/raised to 8%/);
  });

  test('steps that undo each other say that they do not settle', () => {
    const steps = [{ kind: 'repeat', steps: [{ kind: 'scale', largest: 1, limit: 0.4, to: 0.4 }] }];
    expect(capped({ A: 7, B: 3 }, steps).warnings.join()).toMatch(/did not settle in 100 passes/);
  });
});

describe('a trigger', () => {
  const closes = { A: [10, 20, 20, 20], B: flat(10, 4), C: flat(10, 4) };

  test('reweights so many days after the close that set it off', () => {
    const run = smallRun({ closes }, { trigger: { max: 0.4, tradingDays: 1 } });
    expect(reviewDates(run)).toEqual(['2024-01-02', '2024-01-04']);
    expect(weightsOn(run).A).toBe(round(1 / 3));
    expect(reasonsAt(run).B).toBe('A member, weighted afresh because A weighed 50%, above 40%');
  });

  test('that no reweighting could cure draws one warning', () => {
    const run = smallRun({ closes }, { trigger: { max: 0.3, tradingDays: 1 } });
    expect(reviewDates(run)).toEqual(['2024-01-02']);
    expect(run.warnings).toEqual([expect.stringMatching(/would set it off too/)]);
  });

  test('is quiet during a review, even one that ends after the data', () => {
    const datedReviews = [{ ...onDay('2024-01-03'), effective: '2024-02-01' }];
    expect(
      reviewDates(smallRun({ closes }, { trigger: { max: 0.4, tradingDays: 0 }, datedReviews })),
    ).toEqual(['2024-01-02']);
  });
});

test('a prune takes out those that fail, and leaves the other shares', () => {
  const screens = [{ kind: 'threshold', measure: x, test: 'at_least', value: 2 }];
  const data = {
    ...withX({ A: 5, B: 5, C: 5 }, { C: 1 }),
    closes: { A: [10, 30, 30], B: flat(10, 3), C: flat(10, 3) },
  };
  const run = smallRun(data, { datedReviews: [onDay('2024-01-03', { does: 'prune', screens })] });
  expect(weightsOn(run)).toEqual({ A: 0.75, B: 0.25 });
  expect(reasonsAt(run).C).toBe('X 1, below the 2 needed');
});

describe('a change of the list', () => {
  const start = ['A', 'B', 'C'].map((symbol) => ({ symbol, change: 'add' }));
  const [add, remove] = [
    { on: 2, symbol: 'D', change: 'add' },
    { on: 2, symbol: 'B', change: 'remove' },
  ];
  const changed = (changes, members) =>
    smallRun(withX({ A: 70, B: 20, C: 10, D: 5 }, {}, { members: [...start, ...members] }), {
      universe: { kind: 'members', changes },
      weighting: { scheme: byX, cap: 0.4 },
    });

  // The launch has A 40, B 40 and C 20. Only C is at no cap, with a value of 2 for each unit of size.
  test.each([
    ['drop', [add, remove], { A: 40, C: 20 }],
    ['inherit', [add, remove], { A: 40, C: 20, D: 40 }],
    ['inherit', [add], { A: 40, B: 40, C: 20, D: 100 / 3 }],
    ['size', [add, remove], { A: 40, C: 20, D: 10 }],
  ])('under %s', (changes, members, values) => {
    const run = changed(changes, members);
    const total = Object.values(values).reduce((sum, value) => sum + value);
    expect(weightsOn(run)).toEqual(
      Object.fromEntries(Object.entries(values).map(([symbol, value]) => [symbol, round(value / total)])),
    );
    expect(levelsOf(run)).toEqual(flat(100, 4));
    expect(ledgerOf(run).at(-1).description).toMatch(/list of members/);
  });
});

describe('selection', () => {
  test.each([
    [{ by: 'rank', from: 2, to: 3 }, 'BC'],
    [{ by: 'fraction', to: 0.5 }, 'ABC'],
    [{ by: 'coverage', to: 0.7 }, 'AB'],
    [{ by: 'coverage', to: 0.71 }, 'ABC'],
    [{ by: 'coverage', from: 0.7, to: 1 }, 'CDE'],
    [{ by: 'rank', to: 1, within: 'sector' }, 'AD'],
    [{ by: 'rank', to: 2, unit: 'issuer' }, 'ABE'],
  ])('by position %j takes %s', (band, expected) => {
    const securities = {
      A: { sector: 'p', issuer: 'I' },
      B: { sector: 'p' },
      D: { sector: 'q' },
      E: { issuer: 'I' },
    };
    const screens = [{ kind: 'position', ...rankBy[0], ...band }];
    expect(
      membersOf(smallRun(withX({ A: 40, B: 30, C: 15, D: 10, E: 5 }, {}, { securities }), { screens })).join(
        '',
      ),
    ).toBe(expected);
  });

  // A, B and C are members; then the order is D, E, A, B, F, C.
  test.each([
    [{ member: 5, newcomer: 1 }, { member: 9, newcomer: 1 }, 'ABD'],
    [{ member: 6, newcomer: 3 }, { member: 9, newcomer: 1 }, 'ABC'],
    [{ member: 5, newcomer: 1 }, { member: 3, newcomer: 2 }, 'ADE'],
  ])('by paired swaps %j, then %j, takes %s', (giveWay, displace, expected) => {
    const data = withX({ A: 9, B: 8, C: 7, D: 3, E: 2, F: 1 }, { D: 11, E: 10, F: 7.5 });
    const run = smallRun(data, {
      selection: { rankBy, count: 3, swaps: { giveWay, displace } },
      datedReviews: [onDay('2024-01-03')],
    });
    expect(membersOf(run).join('')).toBe(expected);
  });

  test('a top-up waives only the screens that say so', () => {
    const atLeast = (value) => ({ kind: 'threshold', measure: x, test: 'at_least', value });
    const run = smallRun(withX({ A: 9, B: 5, C: 1 }), {
      screens: [atLeast(2), { ...atLeast(8), waived: true }],
      topUp: { count: 3, rankBy },
    });
    expect(membersOf(run)).toEqual(['A', 'B']);
    expect(reasonsAt(run).B).toBe('Tops the index up to 3 members, by x (5)');
  });
});

describe('composed measures, where x is 1, 1, 3, 11 and missing', () => {
  const data = withX({ A: 1, B: 1, C: 3, D: 11, E: 'none' });
  const read = (formula) => parseFormula(formula, { measures: [], facts: ['x'] });

  test.each([
    ['z(x)', [-3, -3, -1, 7, NaN].map((gap) => gap / Math.sqrt(17))],
    // The median is 2.
    ['z(x, high 50%)', [-1, -1, 1, 1, NaN]],
    ['z(0.1 + 0 * x)', [0, 0, 0, 0, NaN]],
    ['rank(x)', [3, 3, 2, 1, NaN]],
    ['rank(x, order lowest, worst_unless x - 1)', [3, 3, 1, 2, NaN]],
    ['share(x)', [1 / 16, 1 / 16, 3 / 16, 11 / 16, NaN]],
    ['4 / (x - 1)', [NaN, NaN, 2, 0.4, NaN]],
    ['first_known(x, -1)', [1, 1, 3, 11, -1]],
    ['mean_known(x, 5)', [3, 3, 4, 8, 5]],
    ['positive_score(clip(x - 2, max 3))', [0.5, 0.5, 2, 4, NaN]],
  ])('%s', (formula, expected) => {
    const { market } = smallRun(data);
    const values = market.securities.map(readMeasure(read(formula), { market, day: market.days[0] }));
    expect(values.map((value) => round(value))).toEqual(expected.map((value) => round(value)));
  });

  test('show their parts', () => {
    const run = smallRun(data, {
      selection: { rankBy: [{ measure: read('rank(x) + share(x)'), order: 'lowest' }], count: 2 },
    });
    const parts = measureParts(run.market, run.book, run.reviews[0], run.market.bySymbol.get('C'));
    expect(parts.map(({ depth, value }) => `${depth} ${value}`)).toEqual([
      '0 2.188',
      '1 2',
      '2 3',
      '1 18.75%',
      '2 3',
    ]);
  });

  test('are refused if they refer to themselves, or nest too deep', () => {
    const named = (name, other) => ({
      name,
      measure: { kind: 'share', measure: { kind: 'named', name: other } },
    });
    expect(() => smallBook({ measures: [named('a', 'b'), named('b', 'a')] })).toThrow(
      /must not refer to itself/,
    );
    for (const depth of [12, 100_000]) {
      const onePerIssuer = flat(0, depth).reduce((measure) => ({ kind: 'share', measure }), x);
      expect(() => smallBook({ onePerIssuer })).toThrow(/more than 12 deep/);
    }
  });
});

describe('overlays, over a Friday and a Monday', () => {
  const data = {
    start: '2024-01-04',
    closes: { A: [100, 110, 44] },
    rates: new Map([['cash', { days: Int32Array.of(0), values: Float64Array.of(0.036) }]]),
  };

  test.each([
    [{ kind: 'exposure', exposure: 2 }, [100, 119.99, 0]],
    [{ kind: 'exposure', exposure: -1 }, [100, 90.02, 90.02 * 1.6006]],
    [{ kind: 'decrement', rate: 0.0365 }, [100, 109.99, 109.99 * 0.3997]],
    [{ kind: 'decrement_points', points: 365 }, [100, 109, 40.6]],
  ])('%j', (overlay, expected) => {
    expect(levelsOf(smallRun(data, { overlays: [overlay] }))).toEqual(expected.map((level) => round(level)));
  });

  test('a missing rate is 0, with a warning', () => {
    const run = smallRun(data, { overlays: [{ kind: 'exposure', exposure: 0.5, series: 'euribor' }] });
    expect(levelsOf(run)[1]).toBe(105);
    expect(run.warnings.join()).toMatch(/no “euribor” interest rate/);
  });
});

describe('calendars', () => {
  test.each([
    ['nyse', '03 05 08'],
    ['weekdays', '03 04 05 08'],
    ['data', '03 04 07 08'],
  ])('%s has the days %s of July 1963', (calendar, expected) => {
    const days = Int32Array.from(['03', '04', '07', '08'], (date) => parseDay(`1963-07-${date}`));
    const prices = new Map([
      ['A', { days, closes: Float64Array.of(10, 11, 12, 13), volumes: new Float64Array(4) }],
    ]);
    const run = smallRun({ closes: {}, prices }, { calendar });
    expect(Array.from(run.days, (day) => isoDate(day).slice(8)).join(' ')).toBe(expected);
    expect(levelsOf(run).at(-1)).toBe(130);
  });

  test('the backlog of paperwork left the NYSE 226 days in 1968', () => {
    expect(NYSE.tradingDays(parseDay('1968-01-01'), parseDay('1968-12-31'))).toHaveLength(226);
  });

  test.each([
    [{ kind: 'weekday', weekday: 'friday', nth: 1, offsetDays: -3 }, '2024-01-02'],
    [{ kind: 'weekday', weekday: 'monday', nth: 3 }, '2024-01-12'],
    [{ kind: 'weekday', weekday: 'monday', nth: 3, roll: 'forward' }, '2024-01-16'],
    [{ kind: 'first_trading_day', offsetTradingDays: 4 }, '2024-01-08'],
  ])('%j of January 2024 is %s', (day, expected) => {
    const rule = { selection: day, weight: day, pricing: day, effective: day };
    expect(isoDate(reviewDaysIn(NYSE, rule, 2024, 1).effective)).toBe(expected);
  });
});
