import type { Market } from '../data/market/market';
import { calculateIndex } from '../index/calculation/calculateIndex';
import type { IndexRun } from '../index/calculation/indexRun';
import { calculateModel } from '../model/calculateModel';
import { allocationOf } from '../model/classes/allocationOf';
import { assetClassOf, holdingName } from '../model/classes/assetClassOf';
import { holdingKey, type Model } from '../model/model';
import { isModelRun, sourceMarket, type ModelRun } from '../model/modelRun';
import { statedWeights } from '../model/statedWeights';
import { movedWeights, type WeightLine } from './movedWeights';
import type { ScenarioChanges } from './scenario';

export function weightLinesOf({ model: { sleeves, source } }: ModelRun): WeightLine[] {
  return sleeves.map(({ key, symbol, name, weight, run }) => {
    const parts = [...(run ? statedWeights(run) : new Map([[symbol, 1]]))];
    const allocation = allocationOf(
      parts.map(([part, share]) => ({ ...assetClassOf(source, { symbol: part }), weight: share })),
    );
    const classes = Object.fromEntries(
      allocation.map((one) => [one.assetClass, Number(one.weight.toFixed(9))]),
    );
    return { key, symbol, name: run ? name : holdingName(source, symbol), weight, classes };
  });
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
  { book, days, model: { held } }: ModelRun,
  market: Market,
  model: Model,
): ModelRun {
  const inner = new Map([...held].map(([id, run]) => [id, onMarket(run, market)]));
  return calculateModel(market, book, model, inner, { from: days[0], to: days[days.length - 1] });
}
