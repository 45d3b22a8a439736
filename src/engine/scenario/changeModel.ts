import type { Market } from '../data/market/market';
import { calculateIndex } from '../index/calculation/calculateIndex';
import type { IndexRun } from '../index/calculation/indexRun';
import { calculateModel } from '../model/calculateModel';
import { holdingKey, type Model } from '../model/model';
import { modelHoldings } from '../model/modelHoldings';
import { isModelRun, sourceMarket, type ModelRun } from '../model/modelRun';
import { movedWeights, type WeightLine } from './movedWeights';
import type { ScenarioChanges } from './scenario';

export function weightLinesOf(run: ModelRun): WeightLine[] {
  return modelHoldings(run).lines.map(({ key, symbol, name, stated, allocation }) => ({
    key,
    symbol,
    name,
    weight: stated,
    classes: Object.fromEntries(
      allocation.map(({ assetClass, weight }) => [assetClass, Number(weight.toFixed(9))]),
    ),
  }));
}

/** The model as a scenario has it. */
export function changeModel(run: ModelRun, { moves, rebalance }: ScenarioChanges): Model {
  const { definition } = run.model;
  if (!moves) return rebalance ? { ...definition, rebalance } : definition;
  const lines = weightLinesOf(run);
  const weights = movedWeights(lines, moves);
  const holdings = lines.flatMap(({ key }, k) => {
    const holding = definition.holdings.find((one) => holdingKey(one) === key);
    return holding ? { ...holding, weight: weights[k] } : [];
  });
  return { ...definition, holdings, rebalance: rebalance ?? definition.rebalance };
}

function onMarket(run: IndexRun, market: Market): IndexRun {
  if (sourceMarket(run) === market) return run;
  return isModelRun(run)
    ? rerunModel(run, market, run.model.definition)
    : calculateIndex(market, run.book, { from: run.days[0] });
}

/** Another model over the same days, perhaps on a changed market, on which what it holds is then run again too. */
export function rerunModel(
  { book, days, model: original }: ModelRun,
  market: Market,
  model: Model,
): ModelRun {
  const inner = new Map([...original.held].map(([id, run]) => [id, onMarket(run, market)]));
  // While the holding that limits the history is still held, it goes on doing so, and is named for it.
  const isHeld = (symbol: string | undefined): boolean => {
    const key = original.sleeves.find((sleeve) => sleeve.symbol === symbol)?.key;
    return model.holdings.some((holding) => holdingKey(holding) === key && holding.weight > 0);
  };
  const same = { from: days[0], to: days[days.length - 1] };
  const open = {
    from: isHeld(original.startsWith) ? undefined : same.from,
    to: isHeld(original.endsWith) ? undefined : same.to,
  };
  const run = calculateModel(market, book, model, inner, open);
  return run.days.length === days.length ? run : calculateModel(market, book, model, inner, same);
}
