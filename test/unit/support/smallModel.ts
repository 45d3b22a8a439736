import { buildMarket } from '../../../src/engine/data/market/buildMarket';
import { calculateModel } from '../../../src/engine/model/calculateModel';
import { modelRuleBook } from '../../../src/engine/model/modelRuleBook';
import { smallData } from './smallMarket';

export const marketOf = (data) => buildMarket(smallData(data));

/** Holdings from weights by ticker. `Cash` is cash, and `#id` the index of that id. */
export function holdingsOf(weights, standIns = {}) {
  return Object.entries(weights).map(([symbol, weight]) => {
    if (symbol === 'Cash') return { kind: 'cash', weight };
    if (symbol.startsWith('#')) return { kind: 'index', indexId: symbol.slice(1), weight };
    return { kind: 'security', symbol, weight, standIn: standIns[symbol] };
  });
}

export function modelRun(market, weights, { name = 'Model', standIns, held = {}, period, ...model } = {}) {
  const definition = { holdings: holdingsOf(weights, standIns), rebalance: 'never', ...model };
  return calculateModel(market, modelRuleBook(name), definition, new Map(Object.entries(held)), period);
}
