import { measureOn, readMeasure } from '../measures/measureOn';
import type { RuleOf } from '../ruleKind';
import type { Sizer } from './weighing';
import type { byMeasure, fixed } from './schemes';

export const sizeEqually: Sizer<unknown> = () => () => 1;

export const sizeByPrice: Sizer<unknown> = (_, { market, day }) => measureOn(market, { kind: 'price' }, day);

export const sizeByMeasure: Sizer<RuleOf<typeof byMeasure>> = ({ measure }, on) => readMeasure(measure, on);

export const sizeAsFixed: Sizer<RuleOf<typeof fixed>> = (scheme) => {
  const weights = new Map<string, number>();
  for (const { symbol, weight } of scheme.weights) weights.set(symbol, (weights.get(symbol) ?? 0) + weight);
  return ({ symbol }) => weights.get(symbol) ?? NaN;
};
