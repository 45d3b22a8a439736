import type { Day } from '../../calendar/day';
import { symbolKey, symbolMatcher } from '../../data/dataset/symbolKey';
import { InputError } from '../../InputError';
import type { Market } from '../../data/market/market';
import type { Series } from '../../data/market/marketData';
import type { FixedWeight, Portfolio } from '../account/portfolio';
import type { Weights } from '../risk/riskModel';

/** A part of a target with what it refers to looked up. */
export type ResolvedPart = { readonly name: string; readonly share: number } & (
  | { readonly weights: readonly FixedWeight[] }
  | {
      readonly weightsOn: (day: Day) => Weights;
      readonly totalReturn: Series;
      readonly reviewDays: readonly Day[];
      /** How an account that follows it differs from its level. */
      readonly notes?: readonly string[];
    }
);

/** What a portfolio is measured against. Without a market, prices come from the statement and the target. */
export interface Target {
  readonly market?: Market;
  readonly parts: readonly ResolvedPart[];
  /** Why there are no parts, where the portfolio names some. */
  readonly fault?: string;
  /** Weights of the tradable part that stand in for the target's: the account's share of a household's, or with replacements. */
  readonly located?: Weights;
  /** No data after this day is used. */
  readonly asOf?: Day;
  /** The day of the trades, where that is later than the prices. */
  readonly today?: Day;
  /** The client's other accounts, for wash sales and the gains budget. */
  readonly related?: readonly Portfolio[];
  /** Nothing has changed since the client's lists were applied. */
  readonly rebalanced?: boolean;
}

export function targetName({ parts }: Target): string {
  if (parts.length === 1 && parts[0].share === 1) return parts[0].name;
  const percent = (share: number): string => `${Number((share * 100).toFixed(2))}%`;
  const cash = parts.reduce((rest, { share }) => rest - share, 1);
  const named = parts.map(({ name, share }) => `${percent(share)} ${name}`);
  return [...named, ...(cash > 1e-9 && parts.length > 0 ? [`${percent(cash)} cash`] : [])].join(' + ');
}

export function targetNotes({ parts }: Target): string[] {
  return [...new Set(parts.flatMap((part) => ('weights' in part ? [] : (part.notes ?? []))))];
}

export function fixedWeightsIn({ parts }: Target): FixedWeight[] {
  return parts.flatMap((part) => ('weights' in part ? part.weights : []));
}

/** One spelling for each ticker: the market's, or else the target's. */
export function spellingOf(target: Target): (symbol: string) => string {
  const inMarket = symbolMatcher(target.market?.bySymbol.keys() ?? []);
  const inTarget = symbolMatcher(fixedWeightsIn(target).map(({ symbol }) => symbol));
  // Some funds write a share class with no mark at all, as in BRKB.
  const unmarked = (symbol: string): string => symbolKey(symbol).replace(/^([A-Z]{2,4})\.([AB])$/, '$1$2');
  // A former ticker leads to the security, which knows its present one.
  return (symbol) =>
    target.market?.bySymbol.get(inMarket(symbol) ?? '')?.symbol ??
    inTarget(symbol) ??
    inTarget(unmarked(symbol)) ??
    symbol;
}

/** The first day on which every index in the target exists. */
export function targetLaunch({ parts }: Target): Day {
  return Math.max(...parts.map((part) => ('weights' in part ? -Infinity : part.totalReturn.days[0])));
}

/** The parts' weights, blended. What they leave of 1 is cash. */
export function targetWeightsOn(target: Target, day: Day): Map<string, number> {
  const spell = spellingOf(target);
  const blend = new Map<string, number>();
  for (const part of target.parts) {
    const weights =
      'weights' in part
        ? part.weights.map(({ symbol, weight }) => [spell(symbol), weight] as const)
        : part.weightsOn(day);
    for (const [symbol, weight] of weights) {
      if (weight * part.share > 0) blend.set(symbol, (blend.get(symbol) ?? 0) + weight * part.share);
    }
  }
  const sum = [...blend.values()].reduce((all, weight) => all + weight, 0);
  if (sum > 1 + 1e-9)
    throw new InputError(`The target adds up to ${(sum * 100).toFixed(2)}%, which is more than 100%.`);
  return blend;
}
