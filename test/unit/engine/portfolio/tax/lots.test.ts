import { describe, expect, it } from 'vitest';
import { parseDay } from '../../../../../src/engine/calendar/day';
import { isLongTerm } from '../../../../../src/engine/portfolio/tax/term';
import { planTrades } from '../../../../../src/engine/portfolio/planning/planTrades';
import { requestAfter } from '../../../../../src/engine/portfolio/planning/tradeRequest';
import { DAY, requestOf } from '../planning/tradeCases';

const lot = (quantity, cost, date) => ({ quantity, cost, acquired: parseDay(date) });

describe('selling 15 of 30 shares at $100', () => {
  const lots = [
    lot('10', '400.00', '2020-01-15'),
    lot('10', '750.00', '2022-03-01'),
    lot('10', '800.00', '2024-02-01'),
  ];
  const requestFor = (rules) => requestOf(0, [['A', 100, 1, 30, lots]], { deposit: '-1500', ...rules });

  it.each([
    ['fifo', '0.00', '725.00'],
    ['highest_cost', '200.00', '125.00'],
    // A share of the second lot owes 25 × 15%, one of the third 20 × 24%.
    ['least_tax', '100.00', '250.00'],
  ])('by %s', (lotMethod, shortTerm, longTerm) => {
    expect(planTrades(requestFor({ lotMethod }))[0].gain).toEqual({ shortTerm, longTerm });
  });

  it('leaves the rest of the lots, with the rest of their cost', () => {
    const request = requestFor({});
    expect(requestAfter(request, planTrades(request)).account.holdings[0].lots).toEqual([
      lot('5', '375.00', '2022-03-01'),
      lots[2],
    ]);
  });
});

it('adds a fee to the cost of a purchase and takes it from the proceeds of a sale', () => {
  const request = requestOf(
    0,
    [
      ['A', 100, 0, 10, [lot('10', '400', '2020-01-15')]],
      ['B', 10, 1],
    ],
    { fees: { perTrade: '5' } },
  );
  const trades = planTrades(request);
  expect(trades[0].gain.longTerm).toBe('595.00');
  expect(requestAfter(request, trades).account.holdings[0].lots).toEqual([
    { quantity: '99', cost: '995.00', acquired: DAY },
  ]);
});

it.each([
  ['2023-06-28', '2024-06-28', false],
  ['2023-06-28', '2024-06-29', true],
  ['2023-02-28', '2024-02-29', false],
  ['2023-02-28', '2024-03-01', true],
  ['2024-02-28', '2025-02-28', false],
  ['2024-02-29', '2025-02-28', false],
  ['2024-02-29', '2025-03-01', true],
])('a lot of %s is long-term on %s: %s', (bought, sold, longTerm) => {
  expect(isLongTerm(lot('1', '1', bought), parseDay(sold))).toBe(longTerm);
});
