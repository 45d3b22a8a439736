import { expect, test } from 'vitest';
import { DEFAULT_RULES } from '../../../../../src/engine/portfolio/account/portfolio';
import { backtestAccount } from '../../../../../src/engine/portfolio/backtest/backtestAccount';
import { indexPart } from '../../../../../src/engine/portfolio/target/indexPart';
import { calculateIndex } from '../../../../../src/engine/index/calculation/calculateIndex';
import { smallRun } from '../../../support/smallMarket';

test('a back-test ends with its target, though the data goes on', () => {
  const { market, book } = smallRun({ closes: { A: [10, 11, 12, 12, 12] } });
  const run = calculateIndex(market, book, { to: market.days[2] });
  const plan = {
    amount: 1000,
    flow: 0,
    flowEvery: 'month',
    advisoryFee: 0,
    rebalancing: 'quarter',
    driftLimit: 0.05,
  };
  const { account, target } = backtestAccount(
    { market, parts: [indexPart('X', 1, run)] },
    DEFAULT_RULES,
    plan,
  );
  expect([account.days, target.values.at(-1)]).toEqual([run.days, expect.closeTo(1200, 8)]);
});
