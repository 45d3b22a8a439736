import type { Market } from '../data/market/market';
import type { IndexRun } from '../index/calculation/indexRun';
import { holdingsOn } from '../index/results/holdingsOn';
import type { MarketProxy } from '../model/benchmarkOf';
import { isModelRun, sourceMarket } from '../model/modelRun';
import { standInsOf, statedWeights } from '../model/statedWeights';
import type { Variant } from '../rules/ruleBook';
import type { ScenarioChanges } from './scenario';
import { isPast } from './scenarioMarket';
import { stressOf, type Exposure, type Stress } from './stressOf';

/** A model is shocked at its stated weights, which are what a client would be given. */
function exposuresOf(run: IndexRun): Exposure[] {
  const standIns = standInsOf(run);
  if (isModelRun(run))
    return [...statedWeights(run)].map(([symbol, weight]) => ({
      symbol,
      weight,
      standIn: standIns.get(symbol),
    }));
  return holdingsOn(run, run.days[run.days.length - 1]).map(({ security: { symbol }, weight, pricing }) => ({
    symbol,
    weight,
    frozen: pricing === 'freeze',
  }));
}

/** Today's holdings under what the overlay has from today, if anything. `history` is the market without past shocks. */
export function outlookOf(
  run: IndexRun,
  history: Market,
  { shocks: all = [], replay }: ScenarioChanges,
  variant: Variant,
  proxy: MarketProxy | undefined,
): Stress | undefined {
  const shocks = all.filter((shock) => !isPast(shock));
  if (shocks.length === 0 && !replay) return undefined;
  const day = run.days[run.days.length - 1];
  const options = { proxy, day, currency: run.book.currency, dividends: variant !== 'pr', history };
  return stressOf(sourceMarket(run), exposuresOf(run), { shocks, replay }, options);
}
