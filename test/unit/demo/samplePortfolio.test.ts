import * as v from 'valibot';
import { expect, it } from 'vitest';
import { demoMarket } from '../../../src/demo/demoMarket';
import { sampleClient, samplePortfolio } from '../../../src/demo/samplePortfolio';
import { DEMO_MODEL } from '../../../src/demo/funds';
import { projectionsOf } from '../../../src/engine/meeting/projectionsOf';
import { storyOf } from '../../../src/engine/meeting/storyOf';
import { calculateIndex } from '../../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../../src/engine/data/market/buildMarket';
import { backtestAccount } from '../../../src/engine/portfolio/backtest/backtestAccount';
import { indexPart } from '../../../src/engine/portfolio/target/indexPart';
import { DEFAULT_RULES, PortfolioSchema } from '../../../src/engine/portfolio/account/portfolio';
import { propose } from '../../../src/engine/portfolio/propose';
import { rebalanced } from '../../../src/engine/portfolio/trading/rebalanced';
import { pricedPortfolioOf } from '../../../src/engine/portfolio/pricedPortfolioOf';
import { taxLots } from '../../../src/engine/portfolio/trading/taxLots';
import { preset } from '../../../src/engine/rules/presets';

const market = buildMarket(demoMarket());
const run = calculateIndex(market, preset('indxx-cloud'));
const target = { market, parts: [indexPart('Index', 1, run)] };

it('the sample account has drift to close, a bond and a loss to harvest', () => {
  const sample = v.parse(PortfolioSchema, samplePortfolio('id', 'demo', 'index', run));
  const { now, after, untraded, updates } = propose(sample, target);
  expect(after.drift).toBeLessThan(now.drift / 2);
  expect([untraded.map(({ holding }) => holding.kind), updates]).toEqual([['bond'], []]);
  expect(taxLots(pricedPortfolioOf(sample, target)).harvests).not.toEqual([]);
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

it('the sample client would pay less, fall less and last longer in the 60/40', () => {
  const client = v.parse(PortfolioSchema, sampleClient('id', 'demo', 'model', market));
  const proposal = propose(client, {
    market,
    parts: [
      {
        name: '60/40',
        share: 1,
        weights: DEMO_MODEL.holdings.map(({ symbol, weight }) => ({ symbol, weight })),
      },
    ],
  });
  const story = storyOf([proposal], client.meeting, { market, invented: true, advisoryFee: 0.01 });
  expect(story.costs.saving).toBeGreaterThan(1000);
  for (const { now, proposed } of story.falls.rows) expect(proposed.dollars).toBeGreaterThan(now.dollars);
  const { now, proposed } = projectionsOf(story, client.meeting.projection);
  expect(proposed.lastingChance).toBeGreaterThan(now.lastingChance + 0.05);
});
