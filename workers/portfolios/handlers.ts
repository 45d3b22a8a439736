import type { Day } from '../../src/engine/calendar/day';
import { InputError } from '../../src/engine/InputError';
import { accountOf, linesByAccount } from '../../src/engine/portfolio/account/accountOf';
import { backtestAccount } from '../../src/engine/portfolio/backtest/backtestAccount';
import type { Backtest } from '../../src/engine/portfolio/backtest/backtest';
import { fixedWeightsOf } from '../../src/engine/portfolio/target/fixedWeightsOf';
import { withUpdates } from '../../src/engine/portfolio/holdingUpdates';
import { nameLimits, type NameLimits } from '../../src/engine/portfolio/nameLimits';
import type { Account, BacktestPlan, Portfolio } from '../../src/engine/portfolio/account/portfolio';
import type { PortfolioSeries, Proposal } from '../../src/engine/portfolio/proposal';
import { propose, rebalanced } from '../../src/engine/portfolio/propose';
import { seriesOf } from '../../src/engine/portfolio/seriesOf';
import { respelt, pricedPortfolioOf } from '../../src/engine/portfolio/pricedPortfolioOf';
import type { Statement } from '../../src/engine/portfolio/account/statement';
import type { Target } from '../../src/engine/portfolio/target/target';
import { taxLots, type TaxLots } from '../../src/engine/portfolio/tax/taxLots';
import type { Source } from '../../src/formats/reading';
import { portfolioTarget } from './portfolioTarget';
import { library, recordOf } from '../runtime/session';

export interface StatedAccount {
  readonly name: string;
  readonly account: Account;
  readonly asOf: Day;
  readonly notes: readonly string[];
}

async function inputsOf(id: string): Promise<[Portfolio, Target]> {
  const portfolio = recordOf('portfolios', id);
  return [portfolio, await portfolioTarget(portfolio)];
}

async function readStatement(source: Source): Promise<Statement & { warnings: readonly string[] }> {
  const { readSources } = await import('../../src/formats/readSources');
  const layouts = Object.fromEntries(library().layouts.map(({ id, choices }) => [id, choices]));
  const { statements, warnings, questions } = await readSources([source], { layouts });
  if (statements.length === 0) throw new InputError(`${source.name} does not list holdings or weights.`);
  const lines = statements.flatMap((statement) => statement.lines);
  return { ...statements[0], lines, warnings: [...warnings, ...questions.map(({ message }) => message)] };
}

export const portfolioHandlers = {
  async portfolioProposal(id: string): Promise<Proposal> {
    return propose(...(await inputsOf(id)));
  },

  async portfolioSeries(id: string): Promise<PortfolioSeries> {
    return seriesOf(...(await inputsOf(id)));
  },

  async portfolioLots(id: string): Promise<TaxLots> {
    const inputs = await inputsOf(id);
    const purchases = propose(...inputs).trades.filter(({ quantity }) => Number(quantity) > 0);
    return taxLots(pricedPortfolioOf(...inputs), new Set(purchases.map(({ symbol }) => symbol)));
  },

  async portfolioNameLimits(id: string): Promise<NameLimits> {
    return nameLimits(pricedPortfolioOf(...(await inputsOf(id))));
  },

  /** Takes seconds, so it is for an extra worker. */
  async portfolioBacktest(
    id: string,
    plan: BacktestPlan,
    onProgress: (done: number) => void,
  ): Promise<Backtest> {
    const [{ rules }, target] = await inputsOf(id);
    if (target.fault) throw new InputError(target.fault);
    return backtestAccount(target, rules, plan, onProgress);
  },

  /** This and the next give the record as it would be. The page saves it, so that it can be undone. */
  async rebalancedPortfolio(id: string): Promise<Portfolio> {
    return rebalanced(...(await inputsOf(id)));
  },

  async updatedPortfolio(id: string): Promise<Portfolio> {
    const [portfolio, target] = await inputsOf(id);
    return target.market ? withUpdates(respelt(portfolio, target), target.market) : portfolio;
  },

  /** Each account of a broker's file. */
  async readAccounts(
    source: Source,
    today: Day,
  ): Promise<{ accounts: StatedAccount[]; warnings: readonly string[] }> {
    const { lines, asOf: stated, warnings } = await readStatement(source);
    const asOf = stated ?? today;
    const accounts = [...linesByAccount(lines)].map(([name, own]) => ({
      name,
      asOf,
      ...accountOf(own, asOf),
    }));
    if (accounts.length === 0) throw new InputError(`${source.name} lists no holdings.`);
    const undated =
      'The holdings give no date, so they are taken to be today’s. Edit holdings can change that.';
    return { accounts, warnings: stated === undefined ? [...warnings, undated] : warnings };
  },

  async readTargetWeights(source: Source): Promise<ReturnType<typeof fixedWeightsOf>> {
    const { lines, warnings } = await readStatement(source);
    const { weights, notes } = fixedWeightsOf(lines);
    return { weights, notes: [...warnings, ...notes] };
  },
};
