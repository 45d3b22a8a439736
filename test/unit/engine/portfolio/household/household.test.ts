import { describe, expect, it } from 'vitest';
import { householdFigures } from '../../../../../src/engine/portfolio/household/householdFigures';
import { tradeOff, yearsPlan } from '../../../../../src/engine/portfolio/household/tradeOff';
import { dayAt, fixedPart, marketWith, portfolioWith } from '../portfolioCases';
import { accountWith, sharesIn, targetOf, TODAY } from '../trading/accountCases';

const listsOf = ({ lists }) =>
  Object.fromEntries(lists.map(({ priced, list }) => [priced.portfolio.id, sharesIn(list)]));

describe('a household with one target', () => {
  const target = targetOf({ G: 0.5, B: 0.5 });
  const shared = {
    household: 'Lee',
    sharesTarget: true,
    target: [{ kind: 'weights', share: 1, weights: [] }],
  };
  // Every share of G has gained $30.
  const holdingG = (id, shares, rest) => [
    accountWith(0, { G: [[shares, shares * 20, 400]] }, { id, ...shared, ...rest }),
    target,
  ];
  const ira = (shares) => holdingG('ira', shares, { accountType: 'ira' });

  it('trades where it costs no tax first', () => {
    const figures = householdFigures([holdingG('joint', 100), ira(300)]);
    expect(listsOf(figures)).toEqual({ joint: {}, ira: { G: -200, B: 200 } });
    expect(figures).toMatchObject({
      tax: '0.00',
      driftNow: expect.closeTo(0.5),
      driftAfter: expect.closeTo(0),
    });
  });

  it('takes the rest from the taxable account, moves no cash, and has no second list', () => {
    const figures = householdFigures([holdingG('joint', 300), ira(100)]);
    expect(listsOf(figures)).toEqual({ joint: { G: -100, B: 100 }, ira: { G: -100, B: 100 } });
    expect([figures.tax, ...figures.after.map(({ cash }) => cash)]).toEqual(['450.00', '0.00', '0.00']);
    expect(listsOf(householdFigures(figures.after.map((account) => [account, target])))).toEqual({
      joint: {},
      ira: {},
    });
  });

  it("keeps to one budget, which one account's loss stretches for another", () => {
    const rules = { gainsBudget: '1000' };
    const loser = [accountWith(0, { A: [[10, 1000, 400]] }, { id: 'own', ...shared, rules }), target];
    const figures = householdFigures([holdingG('joint', 300, { rules }), loser]);
    expect(listsOf(figures)).toEqual({ own: { A: -10, B: 10 }, joint: { G: -50, B: 50 } });
    expect(figures.gain).toBe('1000.00');
  });

  it('takes a loss in a holding that is on target, to pay for a gain', () => {
    const mix = targetOf({ A: 0.5, B: 0.5 });
    const lots = { A: [[200, 20_000, 400]], G: [[100, 4500, 400]] };
    const joint = accountWith(0, lots, { id: 'joint', ...shared, rules: { gainsBudget: '0' } });
    const roth = accountWith(5000, {}, { id: 'roth', ...shared, accountType: 'roth' });
    // A share of A loses what ten of G gain, and B lacks 100 shares once the Roth has bought its 100.
    expect(
      listsOf(
        householdFigures([
          [joint, mix],
          [roth, mix],
        ]),
      ).joint,
    ).toEqual({ A: -10, G: -90, B: 100 });
  });

  it('spreads a shortfall over all that the household lacks, and gives its reasons', () => {
    const mix = targetOf({ A: 0.2, B: 0.3, G: 0.5 });
    const [[joint], [roth]] = [holdingG('joint', 300, { rules: { gainsBudget: '0' } }), ira(100)];
    const figures = householdFigures([
      [joint, mix],
      [roth, mix],
    ]);
    expect(listsOf(figures).ira).toEqual({ G: -100, A: 40, B: 60 });
    expect(figures.lists[0].list.left[0].reason).toMatch(/^50% of the household’s target/);
  });

  it('pays a withdrawal from the account that it is taken from, and mends the mix in the other', () => {
    const bonds = [
      accountWith(0, { B: [[200, 10_000, 400]] }, { id: 'ira', ...shared, accountType: 'ira' }),
      target,
    ];
    const figures = householdFigures([holdingG('joint', 200, { rules: { deposit: '-5000' } }), bonds]);
    expect(listsOf(figures)).toEqual({ joint: { G: -100 }, ira: { B: -50, G: 50 } });
  });
});

it("does not buy in an IRA what the household's other list sells at a loss", () => {
  const members = [
    [accountWith(5000, {}, { id: 'ira', accountType: 'ira' }), targetOf({ A: 0.5, B: 0.5 })],
    [accountWith(0, { A: [[100, 10_000, 400]] }, { id: 'joint' }), targetOf({ B: 1 })],
  ];
  expect(listsOf(householdFigures(members))).toEqual({ joint: { A: -100, B: 100 }, ira: { B: 50 } });
});

it('makes the list with a loss first, so that it stretches the budget of the other', () => {
  const [rules, target] = [{ gainsBudget: '0' }, targetOf({ B: 1 })];
  const members = [
    [accountWith(0, { G: [[100, 2000, 400]] }, { id: 'gainer', rules }), target],
    [accountWith(0, { A: [[10, 1100, 400]] }, { id: 'loser', rules }), target],
  ];
  // The loss of $600 pays for 20 shares that gain $30 each.
  expect(listsOf(householdFigures(members))).toEqual({ loser: { A: -10, B: 10 }, gainer: { G: -20, B: 20 } });
});

it("trades a security at one price in all the client's accounts", () => {
  const target = { market: marketWith({ A: [40, 40] }), parts: [fixedPart({ A: 1 })] };
  const stated = { quantity: '10', price: '50', pricedOn: dayAt(5) };
  const members = [
    [portfolioWith(100, { A: stated }, { id: 'joint' }), target],
    [portfolioWith(1000, {}, { id: 'roth', accountType: 'roth' }), target],
  ];
  expect(listsOf(householdFigures(members))).toEqual({ joint: { A: 2 }, roth: { A: 20 } });
});

describe('a named replacement', () => {
  const target = targetOf({ A: 0.6, B: 0.4 });
  const rules = { harvest: true, replacements: [{ symbol: 'A', replacement: 'C' }] };
  const figures = householdFigures([
    [accountWith(0, { A: [[60, 5000, 400]], B: [[40, 1000, 400]] }, { rules }), target],
  ]);

  it('is bought for what is harvested, which keeps the mix', () => {
    expect(listsOf(figures).id).toEqual({ A: -60, C: 60 });
  });

  it('keeps its place afterwards', () => {
    const [done] = figures.after;
    const later = [
      { ...done, rules: { ...done.rules, harvest: false } },
      { ...target, today: TODAY + 40 },
    ];
    expect(listsOf(householdFigures([later])).id).toEqual({});
  });
});

describe('moving $50,000 with $30,000 of long-term gain', () => {
  const members = (rules) => [[accountWith(0, { G: [[1000, 20_000, 400]] }, { rules }), targetOf({ B: 1 })]];

  it('costs $4,500 at once, and each dollar of tax removes its share of the drift', () => {
    const { points } = tradeOff(members());
    expect([points[0], points.at(-1)]).toMatchObject([
      { tax: 0, distance: 1 },
      { tax: 4500, distance: 0 },
    ]);
    expect(points.length).toBeGreaterThan(4);
    for (const { budget, tax, distance } of points) {
      expect(distance).toBeCloseTo(1 - tax / 4500, 9);
      expect(Number(householdFigures(members({ gainsBudget: budget })).tax)).toBe(tax);
    }
  });

  it('takes three years within $12,000 a year', () => {
    expect(yearsPlan(members({ gainsBudget: '12000' }))).toMatchObject({
      years: [
        { year: 2025, tax: 1800, distance: expect.closeTo(0.6) },
        { year: 2026, tax: 1800, distance: expect.closeTo(0.2) },
        { year: 2027, tax: 900, distance: 0 },
      ],
      totalTax: 4500,
      done: true,
    });
  });
});
