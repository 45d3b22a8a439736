import { civilDate } from '../engine/calendar/day';
import type { CorporateAction } from '../engine/data/market/corporateAction';
import type { FactRow, PriceSeries, SecurityRecord } from '../engine/data/market/marketData';
import type { Model } from '../engine/model/model';
import { rounded } from './Career';
import { YEAR, type Economy } from './economy';
import type { Random } from './seededRandom';

interface Fund {
  readonly symbol: string;
  readonly name: string;
  readonly assetClass: string;
  readonly expenses: number;
  /** A yearly share of the price, paid every so many months. */
  readonly payout: readonly [yearly: number, months: number];
  /** Yearly volatility of its own. */
  readonly noise: number;
  /** A day's total return, before expenses and noise. */
  readonly earns: (economy: Economy, row: number) => number;
}

/** Bonds earn the bill rate and a spread, lose when the rate rises, and gain a little when stocks fall. */
function bonds(duration: number, spread: number): Fund['earns'] {
  return ({ billRate: { values }, market }, row) =>
    (values[row] + spread) / YEAR -
    duration * (values[row] - values[Math.max(row - 1, 0)]) -
    0.008 * duration * market[row];
}

const FUNDS: readonly Fund[] = [
  {
    symbol: 'DMUS',
    name: 'Demo US Stock Fund',
    assetClass: 'Stocks: US',
    expenses: 0.0004,
    payout: [0.016, 3],
    noise: 0.004,
    earns: ({ market }, row) => market[row],
  },
  {
    symbol: 'DMIN',
    name: 'Demo International Stock Fund',
    assetClass: 'Stocks: International',
    expenses: 0.0008,
    payout: [0.028, 3],
    noise: 0.05,
    earns: ({ market, styles }, row) => 0.85 * market[row] + 0.4 * styles.cyclical[row],
  },
  {
    symbol: 'DMGR',
    name: 'Demo Active Growth Fund',
    assetClass: 'Stocks: US',
    expenses: 0.0095,
    payout: [0.004, 12],
    noise: 0.03,
    earns: ({ market, styles }, row) => 1.15 * market[row] + 0.8 * styles.growth[row],
  },
  {
    symbol: 'DMBD',
    name: 'Demo Core Bond Fund',
    assetClass: 'Bonds: Core',
    expenses: 0.0005,
    payout: [0.028, 1],
    noise: 0.03,
    earns: bonds(3.5, 0.016),
  },
  {
    symbol: 'DMSB',
    name: 'Demo Short-Term Bond Fund',
    assetClass: 'Bonds: Short-term',
    expenses: 0.0006,
    payout: [0.022, 1],
    noise: 0.01,
    earns: bonds(1.2, 0.006),
  },
];

export const DEMO_MODEL: Model = {
  holdings: [
    { kind: 'security', symbol: 'DMUS', weight: 0.4 },
    { kind: 'security', symbol: 'DMIN', weight: 0.2 },
    { kind: 'security', symbol: 'DMBD', weight: 0.4 },
  ],
  rebalance: 'quarterly',
};

export interface FundHistory {
  readonly record: SecurityRecord;
  readonly prices: PriceSeries;
  readonly actions: readonly CorporateAction[];
  readonly fact: FactRow;
}

export function fundHistories(economy: Economy, random: Random): FundHistory[] {
  const { days } = economy;
  return FUNDS.map(({ symbol, name, assetClass, expenses, payout: [yearly, months], noise, earns }) => {
    const actions: CorporateAction[] = [];
    // Noise that adds up to nothing, so that luck makes no fund look good.
    const draws = Array.from(days, () => random.normal());
    const luck = draws.reduce((sum, draw) => sum + draw, 0) / days.length;
    let price = 50;
    const closes = Float64Array.from(days, (day, row) => {
      const { month } = civilDate(day);
      if (row > 0 && month !== civilDate(days[row - 1]).month && month % months === 0) {
        const amount = rounded((price * yearly * months) / 12, 3);
        actions.push({ day, symbol, type: 'dividend', amount });
        price -= amount;
      }
      price *= 1 + earns(economy, row) - expenses / YEAR + (noise * (draws[row] - luck)) / Math.sqrt(YEAR);
      return rounded(price, 2);
    });
    const home = { exchange: 'XNYS', listingCountry: 'US', domicile: 'US', currency: 'USD' };
    return {
      record: { symbol, name, type: 'etf', assetClass, ...home, description: 'An invented fund.' },
      prices: { days: days.slice(), closes, volumes: closes.map(() => 2e6) },
      actions,
      fact: { day: days[0], symbol, values: { expense_ratio: expenses } },
    };
  });
}
