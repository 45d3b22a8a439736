import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../../../src/engine/InputError';
import { Money, total } from '../../../../../src/engine/portfolio/account/money';
import { realisedGains } from '../../../../../src/engine/portfolio/tax/realisedGains';
import { planTrades } from '../../../../../src/engine/portfolio/planning/planTrades';
import { requestAfter } from '../../../../../src/engine/portfolio/planning/tradeRequest';
import { bestRoundingDrift, DAY, driftOf, requestOf } from './tradeCases';

const RUNS = { seed: 6, numRuns: 250 };

const decimal = (min, max, places) =>
  fc.noBias(fc.integer({ min, max })).map((n) => (n / 10 ** places).toFixed(places));
const centPrice = fc.oneof(decimal(100, 90_000, 2), fc.constantFrom('10', '25', '50', '100'));
const anyPrice = fc.oneof(centPrice, centPrice, decimal(1, 99_999, 4), decimal(1e6, 4e8, 6));
const wholeShares = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 60 }));
const anyShares = fc.oneof(wholeShares, wholeShares, decimal(1, 90_000, 3));
const sometimes = (value, otherwise) => fc.oneof(fc.constant(otherwise), fc.constant(otherwise), value);

function rowsOf(price, shares, minLength, maxLength) {
  const row = fc.tuple(price, fc.integer({ min: 0, max: 20 }), shares, fc.integer({ min: 30, max: 160 }));
  return fc
    .tuple(
      fc.array(row, { minLength, maxLength, size: 'max' }),
      sometimes(fc.integer({ min: 1, max: 30 }), 0),
    )
    .map(([rows, cashPart]) => {
      const parts = rows.reduce((sum, [, part]) => sum + part, cashPart) || 1;
      return rows.map(([price, part, held, costPercent], i) => {
        const half = new Money(held).div(2);
        const lotOf = (percent, age) => ({
          quantity: half.toFixed(),
          cost: half
            .times(price)
            .times(percent / 100)
            .toFixed(2),
          acquired: DAY - age,
        });
        return [
          `S${i}`,
          price,
          part / parts,
          held,
          [lotOf(costPercent, 800), lotOf(190 - costPercent * 1.1, 40)],
        ];
      });
    });
}

const cash = decimal(100, 2_000_000, 2);
const symbols = fc.subarray(['S0', 'S1', 'S2']);
const anyRules = fc.record({
  fractional: sometimes(fc.constant(true), false),
  buyOnly: sometimes(fc.boolean(), false),
  deposit: sometimes(decimal(-2_000_000, 1_000_000, 2), '0'),
  reserve: sometimes(decimal(0, 200_000, 2), '0'),
  minTrade: sometimes(decimal(0, 900, 0), '0'),
  band: sometimes(fc.constantFrom({ kind: 'points', width: 0.02 }, { kind: 'relative', width: 0.2 }), {
    kind: 'points',
    width: 0,
  }),
  fees: fc.record({
    perTrade: sometimes(decimal(0, 1500, 2), '0'),
    perShare: sometimes(fc.constant('0.0035'), '0'),
    basisPoints: sometimes(decimal(0, 50, 0), '0'),
  }),
  doNotSell: sometimes(symbols, []),
  doNotBuy: sometimes(symbols, []),
  lotMethod: fc.constantFrom('fifo', 'highest_cost', 'least_tax'),
  gainsBudget: sometimes(decimal(0, 500, 0), undefined),
});
const anyRequest = fc
  .tuple(cash, rowsOf(anyPrice, anyShares, 1, 8), anyRules)
  .map((parts) => requestOf(...parts));

const planned = new Map();

/** The seed gives several tests the same requests, which are planned once. Undefined for one that is refused. */
function tradesFor(request) {
  const key = JSON.stringify([request, [...request.weights], [...request.prices]]);
  if (planned.has(key)) return planned.get(key);
  try {
    planned.set(key, planTrades(request));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    planned.set(key, undefined);
  }
  return planned.get(key);
}

/** Checks the trades of each request that can be met. */
function forAnyPlan(check, requests = anyRequest) {
  fc.assert(
    fc.property(requests, (request) => {
      const trades = tradesFor(request);
      fc.pre(trades !== undefined);
      check(request, trades);
    }),
    RUNS,
  );
}

describe('any trade list', () => {
  it('keeps the reserve, and its cash reconciles to the cent', () => {
    forAnyPlan((request, trades) => {
      const spent = total(trades.flatMap(({ amount, fee }) => [amount, fee]));
      const left = new Money(request.account.cash).plus(request.rules.deposit).minus(spent);
      expect(left.gte(request.rules.reserve)).toBe(true);
      expect(requestAfter(request, trades).account.cash).toBe(left.toFixed(2));
      for (const { quantity, price, amount } of trades) {
        expect(new Money(quantity).times(price).minus(amount).abs().lte(0.005)).toBe(true);
      }
    });
  });

  it('never goes short, and obeys every rule', () => {
    forAnyPlan(({ account, rules }, trades) => {
      for (const { symbol, quantity, amount } of trades) {
        const left = new Money(quantity).plus(
          account.holdings.find((h) => h.symbol === symbol)?.quantity ?? 0,
        );
        expect(left.gte(0)).toBe(true);
        expect(rules.fractional || left.isZero() || new Money(quantity).isInteger()).toBe(true);
        expect(Math.abs(Number(amount))).toBeGreaterThanOrEqual(Number(rules.minTrade));
        expect(Number(quantity) < 0 ? rules.doNotSell : rules.doNotBuy).not.toContain(symbol);
        expect(rules.buyOnly && Number(quantity) < 0).toBe(false);
      }
      expect(realisedGains(trades).net.lte(rules.gainsBudget ?? Infinity)).toBe(true);
    });
  });

  it('leaves nothing for a second rebalance', () => {
    forAnyPlan((request, trades) => expect(planTrades(requestAfter(request, trades))).toEqual([]));
  });

  it('leaves nothing for a second rebalance where fees on fractional shares round to the cent', () => {
    const rules = decimal(1, 50, 0).map((basisPoints) => ({
      fractional: true,
      fees: { perTrade: '0', perShare: '0.0035', basisPoints },
    }));
    forAnyPlan(
      (request, trades) => expect(planTrades(requestAfter(request, trades))).toEqual([]),
      fc.tuple(cash, rowsOf(anyPrice, anyShares, 3, 8), rules).map((parts) => requestOf(...parts)),
    );
  });

  it.each([
    ['any prices', anyPrice],
    ['prices under two dollars', decimal(1, 20_000, 4)],
  ])('leaves nothing for a second rebalance after a withdrawal within a gains budget, at %s', (_, price) => {
    const requests = fc
      .tuple(rowsOf(price, anyShares, 1, 6), anyRules, decimal(1, 60, 2), decimal(0, 10, 2))
      .map(([rows, rules, withdrawn, budgeted]) => {
        const value = total(rows.map(([, price, , held]) => new Money(price).times(held)));
        const [deposit, gainsBudget] = [-withdrawn, budgeted].map((share) => value.times(share).toFixed(2));
        return requestOf(0, rows, { ...rules, buyOnly: false, deposit, gainsBudget });
      });
    forAnyPlan((request, trades) => {
      expect(realisedGains(trades).net.lte(request.rules.gainsBudget)).toBe(true);
      expect(planTrades(requestAfter(request, trades))).toEqual([]);
    }, requests);
  });

  it('does not depend on the order of holdings or targets', () => {
    forAnyPlan((request, trades) => {
      const account = { ...request.account, holdings: request.account.holdings.toReversed() };
      expect(planTrades({ ...request, account, weights: new Map([...request.weights].reverse()) })).toEqual(
        trades,
      );
    });
  });
});

describe('whole shares with no other constraint', () => {
  const noWorseThanExhaustive = (cash, rows) => {
    const request = requestOf(cash, rows);
    const drift = driftOf(requestAfter(request, planTrades(request)));
    expect(drift).toBeLessThanOrEqual(bestRoundingDrift(request) + 1e-10);
  };

  it('drift no more than the best rounding that exhaustive search finds', () => {
    fc.assert(fc.property(cash, rowsOf(centPrice, wholeShares, 1, 10), noWorseThanExhaustive), RUNS);
  });

  it('do so with 20 positions', () => {
    fc.assert(fc.property(cash, rowsOf(centPrice, wholeShares, 20, 20), noWorseThanExhaustive), {
      ...RUNS,
      numRuns: 8,
    });
  });

  it('come within the dearest share of the best rounding with 500 positions', () => {
    const [rows] = fc.sample(rowsOf(centPrice, wholeShares, 500, 500), { seed: 6, numRuns: 1 });
    const request = requestOf(1_000_000, rows);
    const value = rows.reduce((sum, [, price, , held]) => sum + price * held, 1_000_000);
    // No rounding beats filling the positions in order of their remainders, with part of a share allowed.
    const remainders = rows.map(([, price, weight]) => ({
      price: Number(price),
      rest: (weight * value) % price,
    }));
    let free = remainders.reduce((sum, { rest }) => sum + rest, 0);
    let lowerBound = free;
    for (const { price, rest } of remainders.sort((a, b) => b.rest / b.price - a.rest / a.price)) {
      lowerBound -= rest * Math.min(1, free / price);
      free = Math.max(0, free - price);
    }
    const drift = driftOf(requestAfter(request, planTrades(request)));
    expect(drift * value).toBeLessThan(lowerBound + Math.max(...remainders.map(({ price }) => price)));
  });
});
