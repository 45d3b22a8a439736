import { describe, expect, it } from 'vitest';
import { propose } from '../../../../src/engine/portfolio/propose';
import { rebalanced } from '../../../../src/engine/portfolio/trading/rebalanced';
import { planTrades } from '../../../../src/engine/portfolio/planning/planTrades';
import { tradeNotes } from '../../../../src/engine/portfolio/planning/tradeNotes';
import { requestAfter } from '../../../../src/engine/portfolio/planning/tradeRequest';
import { dayAt, fixedPart, marketWith, portfolioWith } from './portfolioCases';
import { DAY, requestOf, sharesTraded } from './planning/tradeCases';

/** A request's row for a holding of lots of [shares, total cost], oldest first. */
function held(symbol, price, weight, ...lots) {
  return [
    symbol,
    price,
    weight,
    lots.reduce((sum, [shares]) => sum + shares, 0),
    lots.map(([shares, cost], i) => ({
      quantity: String(shares),
      cost: String(cost),
      acquired: DAY - 800 + 100 * i,
    })),
  ];
}

const secondList = (request) => planTrades(requestAfter(request, planTrades(request)));

describe('a withdrawal within a gains budget', () => {
  it('sells the losing lot, whatever the lot method, and does not buy the shares back', () => {
    const request = requestOf(0, [held('A', 50, 1, [10, 100], [20, 1500])], {
      gainsBudget: '50',
      deposit: '-400',
    });
    expect(planTrades(request)).toMatchObject([{ quantity: '-8', gain: { longTerm: '-200.00' } }]);
    expect(secondList(request)).toEqual([]);
  });

  it('says so only where it takes a position well below its target', () => {
    const notesWith = (gainsBudget) => {
      const rows = [held('A', 10, 0.5, [50, 100]), held('B', 10, 0.5, [50, 500])];
      const request = requestOf(0, rows, { gainsBudget, deposit: '-200' });
      return tradeNotes(request, planTrades(request));
    };
    expect(notesWith('0')).toEqual([expect.stringMatching(/^Sold to below target.*: B\.$/)]);
    expect(notesWith('500')).toEqual([]);
  });

  it("lets one position's losing lot pay for another's gains", () => {
    // This meets the target. A gains 20 × $2 and 12 × $5, and B loses 10 × $10 and gains 4 × $10.
    const rows = [held('A', 10, 0.2, [20, 100], [20, 160]), held('B', 20, 0.8, [10, 300], [20, 200])];
    const request = requestOf(0, rows, { gainsBudget: '50', deposit: '-600' });
    expect(sharesTraded(request)).toEqual({ A: -32, B: -14 });
    expect(secondList(request)).toEqual([]);
  });

  it('judges a position by the lots that would be sold, not by all of them', () => {
    const rows = [held('A', 50, 0.9, [50, 2000], [50, 500]), held('B', 10, 0.1, [10, 20])];
    const request = requestOf(0, rows, { gainsBudget: '100', deposit: '-500', minTrade: '100' });
    expect(sharesTraded(request)).toEqual({ A: -10 });
    expect(secondList(request)).toEqual([]);
  });

  it('sells a lot that is worth its cost at no gain', () => {
    const request = requestOf(0, [held('A', '1.7409', 1, [460, '800.81'])], {
      gainsBudget: '0',
      deposit: '-100',
    });
    expect(planTrades(request)).toMatchObject([
      { quantity: '-58', gain: { shortTerm: '0.00', longTerm: '0.00' } },
    ]);
    expect(secondList(request)).toEqual([]);
  });
});

it('allows no net gain once the budget is overspent', () => {
  const rows = [held('GAIN', 10, 0, [100, 500]), held('LOSS', 10, 0, [10, 152]), ['NEW', 10, 1]];
  const request = requestOf(0, rows, { gainsBudget: '-30' });
  // The $52 loss covers ten shares that gain $5 each. The $2 over goes towards the $30 overspent.
  expect(sharesTraded(request)).toEqual({ GAIN: -10, LOSS: -10, NEW: 20 });
  expect(requestAfter(request, planTrades(request)).rules.gainsBudget).toBe('-28');
  expect(secondList(request)).toEqual([]);
});

describe('rounding to the cent leaves no second list', () => {
  it('where the fee on one more share rounds to nothing', () => {
    const fees = { perShare: '0.0035', basisPoints: '50' };
    const request = requestOf('15889.07', [['A', '0.0524', 1, 37]], { fees });
    expect(planTrades(request)).toHaveLength(1);
    expect(secondList(request)).toEqual([]);
  });

  it('where a position gains a cent less sold in two parts than sold whole', () => {
    // All 38 shares fetch $3.895, which rounds to a gain of $0.28.
    const request = requestOf(0, [held('A', '0.1025', 0, [19, '0.80'], [19, '2.82'])], {
      fractional: true,
      lotMethod: 'highest_cost',
      gainsBudget: '0.27',
    });
    const [{ amount, gain }] = planTrades(request);
    expect(Number(amount)).toBeLessThanOrEqual(-3.8);
    expect(Number(gain.longTerm)).toBeLessThanOrEqual(0.27);
    expect(secondList(request)).toEqual([]);
  });

  it('where two roundings are within a cent of each other', () => {
    const rows = [
      ['A', '0.6229', 0.5, '85.342'],
      ['B', '0.6006', 0.05],
      ['C', '0.6557', 0.45, '53.744'],
    ];
    const request = requestOf('50.74', rows, { reserve: '0.34' });
    expect(planTrades(request)).toHaveLength(3);
    expect(secondList(request)).toEqual([]);
  });
});

describe("a holding that is sold keeps its statement's price", () => {
  const parts = [fixedPart({ A: 0.8, B: 0.2 })];
  const stated = (quantity, price) => ({ quantity, price, pricedOn: dayAt(5) });
  const portfolio = portfolioWith(0, { A: stated('10', '10'), B: stated('1', '500') }, { asOf: dayAt(5) });

  it.each([
    ['with no other price', undefined],
    ['over an older close', marketWith({ A: [10, 10], B: [50, 50] })],
  ])('%s', (_, market) => {
    const done = rebalanced(portfolio, { market, parts });
    expect(done.holdings.map(({ symbol }) => symbol)).toEqual(['A']);
    expect(propose(done, { market, parts })).toMatchObject({ trades: [], refusal: undefined });
  });

  it('when it is bought again that day', () => {
    const target = { market: marketWith({ A: [10, 10], B: [50, 50] }), parts };
    const sold = rebalanced(portfolio, target);
    const bought = rebalanced({ ...sold, rules: { ...sold.rules, deposit: '1900' } }, target);
    expect(bought.history[1].trades).toContainEqual(expect.objectContaining({ symbol: 'B', price: '500' }));
    expect(propose(bought, target).trades).toEqual([]);
  });

  it('until the holdings are of a later day', () => {
    const later = { ...rebalanced(portfolio, { parts }), asOf: dayAt(6) };
    expect(propose(later, { parts }).refusal).toBe('The target has no price for B.');
  });
});
