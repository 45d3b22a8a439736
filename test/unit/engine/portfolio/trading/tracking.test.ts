import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../../../src/demo/seededRandom';
import { propose } from '../../../../../src/engine/portfolio/propose';
import { rebalanced } from '../../../../../src/engine/portfolio/trading/rebalanced';
import { dayAt, fixedPart, marketWith } from '../portfolioCases';
import { accountWith, listOf, sharesIn, targetOf, TODAY } from './accountCases';

// Two sectors that move apart, with the two largest names both in the first. All end at $50.
const random = seededRandom(4);
const moves = (size) => Array.from({ length: 200 }, () => random.between(-size, size));
const sectors = { A: moves(0.02), B: moves(0.02) };
const weights = { A1: 0.26, A2: 0.24, B1: 0.2, B2: 0.15, B3: 0.15 };
const closes = Object.keys(weights).map((symbol) => {
  let price = 50;
  const earlier = moves(0.002).map((own, t) => (price /= 1 + own + sectors[symbol[0]][t]));
  return [symbol, [...earlier.reverse(), 50]];
});
const target = { market: marketWith(Object.fromEntries(closes)), parts: [fixedPart(weights)], today: TODAY };
const tracking = (cash, lots, rules, rest) =>
  accountWith(cash, lots, { asOf: dayAt(200), rules: { aim: 'tracking', ...rules }, ...rest });
const sectorsHeld = ({ holdings }) => holdings.map(({ symbol }) => symbol[0]).sort();

describe('tracking', () => {
  const lopsided = { A1: [[1000, 10_000, 400]] };

  it('leaves a gain where like names can be held short instead', () => {
    const { trades, now, after } = propose(tracking(50_000, lopsided, { gainsBudget: '0' }), target);
    expect(trades.every(({ symbol }) => symbol[0] === 'B')).toBe(true);
    expect(after.trackingError).toBeLessThan(now.trackingError / 10);
  });

  it('sells less, the more that tax counts', () => {
    const soldAt = (taxPrice) => -(sharesIn(listOf(tracking(0, lopsided, { taxPrice }), target)).A1 ?? 0);
    expect(soldAt(0)).toBeGreaterThan(soldAt(1));
    expect(soldAt(1)).toBeGreaterThan(soldAt(5));
  });

  it('is refused without price history', () => {
    expect(listOf(tracking(100, {}), targetOf({ A: 1 })).refusal).toContain('Tracking needs');
  });

  it('keeps to every rule, and leaves no second list', () => {
    const lot = fc.tuple(
      fc.integer({ min: 1, max: 300 }),
      fc.integer({ min: 20, max: 80 }),
      fc.constantFrom(5, 100, 700),
    );
    const lots = fc.array(
      lot.map(([shares, cost, age]) => [shares, shares * cost, age]),
      { minLength: 1, maxLength: 3 },
    );
    const rules = fc.record(
      {
        fractional: fc.boolean(),
        gainsBudget: fc.constantFrom('0', '500'),
        harvest: fc.boolean(),
        maxNames: fc.integer({ min: 2, max: 4 }),
        minTrade: fc.constant('400'),
        deposit: fc.constantFrom('-1500', '3000'),
        doNotSell: fc.constant(['B1']),
      },
      { requiredKeys: [] },
    );
    const holdings = fc.dictionary(fc.constantFrom(...Object.keys(weights)), lots);
    fc.assert(
      fc.property(holdings, rules, (held, own) => {
        const portfolio = tracking(1000, held, own);
        const { refusal, trades, gains, after } = listOf(portfolio, target);
        fc.pre(!refusal);
        expect(Number(after.cash)).toBeGreaterThanOrEqual(0);
        expect(after.holdings.length).toBeLessThanOrEqual(own.maxNames ?? 5);
        expect(Number(gains?.net ?? 0)).toBeLessThanOrEqual(Number(own.gainsBudget ?? Infinity));
        if (own.harvest) expect(gains?.disallowed ?? '0.00').toBe('0.00');
        for (const { amount } of trades)
          expect(Math.abs(amount)).toBeGreaterThanOrEqual(Number(own.minTrade ?? 0));
        expect(listOf(rebalanced(portfolio, target), target).trades).toEqual([]);
      }),
      { seed: 17, numRuns: 60 },
    );
  });
});

describe('a limit on names', () => {
  it('takes those that track, not the largest', () => {
    expect(sectorsHeld(rebalanced(tracking(50_000, {}, { aim: undefined, maxNames: 2 }), target))).toEqual([
      'A',
      'B',
    ]);
  });

  it('takes the largest for drift', () => {
    expect(sharesIn(listOf(tracking(50_000, {}, { aim: 'drift', maxNames: 2 }), target))).toEqual({
      A1: 520,
      A2: 480,
    });
  });

  it('points out a purchase that ends far above its target', () => {
    // One name of the second sector stands for all three, which weigh 50%.
    expect(listOf(tracking(50_000, {}, { maxNames: 2 }), target).notes.join()).toMatch(
      /Bought to over twice.*B\d/,
    );
  });

  it('says that names for tracking are not proved the best', () => {
    const notesFor = (aim) => listOf(tracking(50_000, {}, { aim, maxNames: 2 }), target).notes.join();
    expect(notesFor('tracking')).toContain('not proved');
    expect(notesFor('drift')).toBe('');
  });

  it("lets one holding's loss pay for dropping another, for drift within a budget", () => {
    // Dropping B2 gains $2,000, and each share of A2 that is sold loses $20. B3 would gain $8,000.
    const held = { A2: [[500, 35_000, 400]], B2: [[300, 13_000, 400]], B3: [[200, 2000, 400]] };
    const list = listOf(tracking(0, held, { aim: 'drift', maxNames: 3, gainsBudget: '0' }), target);
    expect(list.after.holdings.map(({ symbol }) => symbol).sort()).toEqual(['A1', 'A2', 'B3']);
    expect(Number(list.gains.net)).toBeLessThanOrEqual(0);
  });

  it('is not refused where the names that are held keep to it', () => {
    const held = { B2: [[1, 1, 400]], B3: [[999, 1000, 400]] };
    const list = listOf(tracking(0, held, { aim: 'drift', maxNames: 2, gainsBudget: '0' }), target);
    expect(list).toMatchObject({ refusal: undefined, trades: [] });
  });

  it('swaps no name that is not worth its tax', () => {
    const held = { A2: [[500, 5000, 400]], B3: [[500, 5000, 400]] };
    expect(listOf(tracking(0, held, { maxNames: 2 }), target).trades).toEqual([]);
  });

  it('that the budget cannot pay for names the nearest limit', () => {
    const held = { A1: [[100, 1000, 400]], A2: [[100, 1000, 400]], B1: [[100, 1000, 400]] };
    const { refusal } = listOf(tracking(0, held, { maxNames: 2, gainsBudget: '100' }), target);
    expect(refusal).toMatch(
      /come down to 2 names.*\$3,900.00 more in the gains budget or a limit of 3 names/,
    );
  });
});

describe('a harvest', () => {
  const held = { A1: [[260, 20_000, 400]], A2: [[240, 6000, 400]], B1: [[500, 10_000, 400]] };

  it('buys a like name in place of the loser, takes no gain, and does not buy back within 30 days', () => {
    const portfolio = tracking(0, held, { harvest: true });
    const list = listOf(portfolio, target);
    expect(list.gains).toMatchObject({ net: '-7000.00', disallowed: '0.00' });
    expect(sharesIn(list).A2).toBeGreaterThan(240);
    const done = rebalanced(portfolio, target);
    const plain = { ...done, rules: { ...done.rules, harvest: false, aim: 'drift' } };
    const buysBack = (days) => sharesIn(listOf(plain, { ...target, today: TODAY + days })).A1 > 0;
    expect([30, 31].map(buysBack)).toEqual([false, true]);
  });

  it.each(['drift', 'tracking'])('for %s sells a recent lot at a gain only to avoid a wash sale', (aim) => {
    const list = listOf(
      tracking(0, { ...held, A1: [...held.A1, [2, 90, 10]] }, { aim, harvest: true }),
      target,
    );
    expect(list.gains).toMatchObject({ net: '-6990.00', disallowed: '0.00' });
  });

  it("leaves a loss that another account's purchase would wash", () => {
    const related = [accountWith(0, { A1: [[1, 50, 10]] }, { id: 'ira', accountType: 'ira' })];
    expect(listOf(tracking(0, held, { harvest: true }), { ...target, related }).trades).toEqual([]);
  });
});
