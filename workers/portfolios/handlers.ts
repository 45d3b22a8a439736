import type { Day } from '../../src/engine/calendar/day';
import { InputError } from '../../src/engine/InputError';
import { accountOf, linesByAccount } from '../../src/engine/portfolio/account/accountOf';
import { backtestAccount } from '../../src/engine/portfolio/backtest/backtestAccount';
import type { Backtest } from '../../src/engine/portfolio/backtest/backtest';
import { fixedWeightsOf } from '../../src/engine/portfolio/target/fixedWeightsOf';
import type { Account, BacktestPlan } from '../../src/engine/portfolio/account/portfolio';
import type { Story } from '../../src/engine/meeting/story';
import type { Series } from '../../src/engine/data/market/marketData';
import type { Proposal } from '../../src/engine/portfolio/proposal';
import { propose } from '../../src/engine/portfolio/propose';
import { hasHistory } from '../../src/engine/model/benchmarkOf';
import { holdingName } from '../../src/engine/model/classes/assetClassOf';
import type { Proof, Statement } from '../../src/engine/portfolio/account/statement';
import type { Source } from '../../src/formats/reading';
import { library, marketOf, recordOf } from '../runtime/session';
import { clientStory } from './clientStory';
import { inputsOf } from './inputsOf';
import { holdingsOrigin, type Origin } from './portfolioTarget';

export interface StatedAccount {
  readonly name: string;
  readonly account: Account;
  readonly asOf: Day;
  readonly notes: readonly string[];
}

export interface ReadAccounts {
  readonly accounts: readonly StatedAccount[];
  readonly proofs: readonly Proof[];
  readonly warnings: readonly string[];
}

/** An account's weights of today through the past, before any fee. */
export interface PortfolioSeries extends Series {
  readonly name: string;
  readonly weights: readonly { readonly symbol: string; readonly weight: number }[];
  readonly notes: readonly string[];
}

async function proposalOf(id: string): Promise<Proposal> {
  return propose(...(await inputsOf(id)));
}

async function readStatement(source: Source): Promise<Statement & Omit<ReadAccounts, 'accounts'>> {
  const { readSources } = await import('../../src/formats/readSources');
  const layouts = Object.fromEntries(library().layouts.map(({ id, choices }) => [id, choices]));
  const { statements, warnings, questions } = await readSources([source], { layouts });
  if (statements.length === 0) throw new InputError(`${source.name} does not list holdings or weights.`);
  const lines = statements.flatMap((statement) => statement.lines);
  return {
    ...statements[0],
    lines,
    proofs: statements.flatMap(({ proof }) => proof ?? []),
    warnings: [...warnings, ...questions.map(({ message }) => message)],
  };
}

export const portfolioHandlers = {
  portfolioProposal: proposalOf,

  /** On the terms of the first account. Proposals are slow to make, so the page keeps them while the terms change. */
  async clientStory([id, ...others]: readonly string[], proposals: readonly Proposal[]): Promise<Story> {
    const portfolio = recordOf('portfolios', id);
    const apart = others
      .map((other) => recordOf('portfolios', other))
      .find(({ dataSetId }) => dataSetId !== undefined && dataSetId !== portfolio.dataSetId);
    if (apart)
      throw new InputError(
        'The household’s accounts are not priced by one data set, so they cannot be shown together. Give them targets on the same one.',
      );
    return clientStory(portfolio, proposals, portfolio.meeting ?? {});
  },

  async holdingsOrigin(id: string): Promise<Origin> {
    return holdingsOrigin(recordOf('portfolios', id));
  },

  /** What an account can take for its benchmark. */
  async accountBenchmarks(dataSetId: string): Promise<{ value: string; label: string; detail: string }[]> {
    const market = await marketOf(dataSetId);
    return market.securities
      .filter(hasHistory)
      .sort((a, b) => Number(b.type === 'benchmark') - Number(a.type === 'benchmark'))
      .map(({ symbol }) => ({ value: symbol, label: holdingName(market, symbol), detail: symbol }));
  },

  async portfolioSeries(id: string): Promise<PortfolioSeries> {
    const portfolio = recordOf('portfolios', id);
    const meeting = { ...portfolio.meeting, advisoryFee: 0 };
    const { past, noPast, lines } = await clientStory(portfolio, [await proposalOf(id)], meeting);
    if (!past) throw new InputError(`${portfolio.name}: ${noPast}`);
    return {
      name: portfolio.name,
      ...past.now.growth,
      weights: lines.flatMap(({ symbol, weight }) => (weight.now > 0 ? { symbol, weight: weight.now } : [])),
      notes: past.notes,
    };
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

  /** Each account of a broker's file. */
  async readAccounts(source: Source, today: Day): Promise<ReadAccounts> {
    const { lines, asOf: stated, warnings, proofs } = await readStatement(source);
    const asOf = stated ?? today;
    const accounts = [...linesByAccount(lines)].map(([label, own]) => {
      const { account, notes } = accountOf(own, asOf);
      const holdings = account.holdings.map((holding) =>
        stated === undefined ? { ...holding, undated: true } : holding,
      );
      const called = own.find(({ accountName }) => accountName)?.accountName ?? '';
      const name = label.includes(called) ? label : `${called} ${label}`.trim();
      return { name, asOf, account: { ...account, holdings }, notes };
    });
    if (accounts.length === 0) throw new InputError(`${source.name} lists no holdings.`);
    const undated =
      'The holdings give no date, so they are taken to be today’s. Edit holdings can change that.';
    return { accounts, proofs, warnings: stated === undefined ? [...warnings, undated] : warnings };
  },

  async readTargetWeights(source: Source): Promise<ReturnType<typeof fixedWeightsOf>> {
    const { lines, asOf, warnings } = await readStatement(source);
    const { weights, notes } = fixedWeightsOf(lines, asOf);
    return { weights, notes: [...warnings, ...notes] };
  },
};
