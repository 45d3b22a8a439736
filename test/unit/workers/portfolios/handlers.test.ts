import { expect, it } from 'vitest';
import { EMPTY_LIBRARY } from '../../../../src/store/library';
import { portfolioHandlers } from '../../../../workers/portfolios/handlers';
import { startSession } from '../../../../workers/runtime/session';
import { smallBook, smallData } from '../../support/smallMarket';
import { portfolioWith } from '../../engine/portfolio/portfolioCases';

function start(target, dataSetId = 'market', { demo = false, holdings = { A: 1 }, index = {} } = {}) {
  const library = {
    ...EMPTY_LIBRARY,
    dataSets: ['market', 'other'].map((id) => ({ id, name: id, demo, parts: {} })),
    indices: [{ id: 'index', dataSetId: 'market', book: smallBook({ name: 'Even' }), ...index }],
    scenarios: [{ id: 'scenario', indexId: 'index', name: 'No B', overlay: { exclude: ['B'] } }],
    portfolios: [portfolioWith(990, holdings, { dataSetId, target })],
  };
  startSession({
    library: () => library,
    readData: async () => smallData({ closes: { A: [10, 10], B: [25, 25] } }),
  });
}

function proposalFor(...inputs) {
  start(...inputs);
  return portfolioHandlers.portfolioProposal('id');
}

it('blends an index with a scenario of it', async () => {
  const { targetName, trades } = await proposalFor([
    { kind: 'index', indexId: 'index', share: 0.5 },
    { kind: 'scenario', scenarioId: 'scenario', share: 0.5 },
  ]);
  expect(targetName).toBe('50% Even + 50% Even (No B)');
  expect(trades.map(({ symbol, amount }) => [symbol, amount])).toEqual([
    ['A', '740.00'],
    ['B', '250.00'],
  ]);
});

it.each([
  ['deleted', 'market', 'no such index'],
  ['index', 'other', 'Even is on another data set'],
])('still values an account whose target cannot be had: %s on %s', async (indexId, dataSetId, why) => {
  const { refusal, trades, totalValue } = await proposalFor(
    [{ kind: 'index', indexId, share: 1 }],
    dataSetId,
  );
  expect([refusal, trades, totalValue]).toEqual([expect.stringContaining(why), [], 1000]);
});

const FOLLOWS = [{ kind: 'index', indexId: 'index', share: 1 }];

it('gives real holdings neither a target nor a price from the demo', async () => {
  const holdings = { A: { quantity: '1', price: '77' }, AAPL: { quantity: '1', price: '200' } };
  const { refusal, trades, totalValue } = await proposalFor(FOLLOWS, 'market', { demo: true, holdings });
  expect([refusal, trades, totalValue]).toEqual([expect.stringContaining('real securities: AAPL'), [], 1267]);
  expect(await portfolioHandlers.holdingsOrigin('id')).toBe('real');
});

it.each([
  ['invented', { demo: true }],
  ['real', {}],
  ['either', { demo: true, holdings: {} }],
])('knows holdings to be %s', async (origin, terms) => {
  start(FOLLOWS, 'market', terms);
  expect(await portfolioHandlers.holdingsOrigin('id')).toBe(origin);
});

it('tells the story with the benchmark and the fee that are saved with the target', async () => {
  const index = { benchmark: [{ kind: 'security', symbol: 'B', weight: 1 }], advisoryFee: 0.0075 };
  const story = await portfolioHandlers.clientStory(
    ['id'],
    [await proposalFor(FOLLOWS, 'market', { index })],
  );
  expect([story.past.benchmark.name, story.advisoryFee]).toEqual(['B', 0.0075]);
  expect(story.falls.shocks).toEqual([{ target: { kind: 'market' }, change: -0.2 }]);
});
