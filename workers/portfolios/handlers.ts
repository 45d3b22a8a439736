import type { Day } from '../../src/engine/calendar/day';
import { InputError } from '../../src/engine/InputError';
import { accountOf, linesByAccount } from '../../src/engine/portfolio/account/accountOf';
import { backtestAccount } from '../../src/engine/portfolio/backtest/backtestAccount';
import type { Backtest } from '../../src/engine/portfolio/backtest/backtest';
import { fixedWeightsOf } from '../../src/engine/portfolio/target/fixedWeightsOf';
import type { Account, BacktestPlan } from '../../src/engine/portfolio/account/portfolio';
import type { PortfolioSeries, Proposal } from '../../src/engine/portfolio/proposal';
import { propose } from '../../src/engine/portfolio/propose';
import { seriesOf } from '../../src/engine/portfolio/seriesOf';
import type { Statement } from '../../src/engine/portfolio/account/statement';
import type { Source } from '../../src/formats/reading';
import { library } from '../runtime/session';
import { inputsOf } from './inputsOf';

export interface StatedAccount {
  readonly name: string;
  readonly account: Account;
  readonly asOf: Day;
  readonly notes: readonly string[];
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
