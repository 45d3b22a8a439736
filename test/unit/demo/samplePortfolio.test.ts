import * as v from 'valibot';
import { expect, it } from 'vitest';
import { demoMarket } from '../../../src/demo/demoMarket';
import { samplePortfolio } from '../../../src/demo/samplePortfolio';
import { calculateIndex } from '../../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../../src/engine/data/market/buildMarket';
import { backtestAccount } from '../../../src/engine/portfolio/backtest/backtestAccount';
import { indexPart } from '../../../src/engine/portfolio/target/indexPart';
import { DEFAULT_RULES, PortfolioSchema } from '../../../src/engine/portfolio/account/portfolio';
import { propose } from '../../../src/engine/portfolio/propose';
import { rebalanced } from '../../../src/engine/portfolio/trading/rebalanced';
import { pricedPortfolioOf } from '../../../src/engine/portfolio/pricedPortfolioOf';
import { taxLots } from '../../../src/engine/portfolio/tax/taxLots';
import { preset } from '../../../src/engine/rules/presets';

const market = buildMarket(demoMarket());
const run = calculateIndex(market, preset('indxx-cloud'));
const target = { market, parts: [indexPart('Index', 1, run)] };

it('the sample account has drift to close, a bond and a loss to harvest', () => {
  const sample = v.parse(PortfolioSchema, samplePortfolio('id', 'demo', 'index', run));
  const { now, after, untraded, updates } = propose(sample, target);
  expect(after.drift).toBeLessThan(now.drift / 2);
  expect([untraded.map(({ holding }) => holding.kind), updates]).toEqual([['bond'], []]);
  expect(taxLots(pricedPortfolioOf(sample, target), new Set()).harvests).not.toEqual([]);
  expect(propose(rebalanced(sample, target), target).trades).toEqual([]);
});

it('an account without frictions earns the index’s total return, through every corporate action', () => {
  const plan = {
    amount: 1e6,
    flow: 0,
    flowEvery: 'year',
    advisoryFee: 0,
    rebalancing: 'review',
    driftLimit: 0,
  };
  const { outcomes } = backtestAccount(target, { ...DEFAULT_RULES, fractional: true }, plan);
  expect(outcomes.target.totalReturn).toBeCloseTo(run.levels.gtr.at(-1) / run.levels.gtr[0] - 1, 9);
  // What is paid out waits in cash for the next review, where the index reinvests it at once.
  expect(Math.abs(outcomes.account.cagr - outcomes.target.cagr)).toBeLessThan(0.003);
});
