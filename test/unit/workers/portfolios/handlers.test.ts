import { expect, it } from 'vitest';
import { EMPTY_LIBRARY } from '../../../../src/store/library';
import { portfolioHandlers } from '../../../../workers/portfolios/handlers';
import { startSession } from '../../../../workers/runtime/session';
import { smallBook, smallData } from '../../support/smallMarket';
import { portfolioWith } from '../../engine/portfolio/portfolioCases';

function proposalFor(target, dataSetId = 'market') {
  const library = {
    ...EMPTY_LIBRARY,
    dataSets: ['market', 'other'].map((id) => ({ id, name: id, parts: {} })),
    indices: [{ id: 'index', dataSetId: 'market', book: smallBook({ name: 'Even' }) }],
    scenarios: [{ id: 'scenario', indexId: 'index', name: 'No B', overlay: { exclude: ['B'] } }],
    portfolios: [portfolioWith(990, { A: 1 }, { dataSetId, target })],
  };
  startSession({
    library: () => library,
    readData: async () => smallData({ closes: { A: [10, 10], B: [25, 25] } }),
  });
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
