import type { Market } from '../../data/market/market';
import type { TargetWeights } from '../../rules/weighting/applyWeighting';

export interface CappingRounds {
  /** Largest first. Every array below follows it. */
  readonly symbols: readonly string[];
  readonly caps: readonly number[];
  readonly floor: number;
  /** The round, from 1, that capped each; 0 if none did. */
  readonly cappedIn: readonly number[];
  /** From the weights before any bound to the target weights. One round means that no bound applied. */
  readonly rounds: readonly { readonly label: string; readonly weights: readonly number[] }[];
}

/** The weight day's rounds, without those that changed nothing. */
export function cappingRoundsOf(market: Market, targets: TargetWeights): CappingRounds {
  const { ids, sizes, caps, floor, cappedIn } = targets;
  const order = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a] || a - b);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const rounds = [{ label: 'Before capping', weights: order.map((k) => sizes[k] / total) }];
  for (const { label, weights } of targets.rounds()) {
    const previous = rounds[rounds.length - 1].weights;
    if (order.some((k, position) => Math.abs(weights[k] - previous[position]) > 1e-14))
      rounds.push({ label, weights: order.map((k) => weights[k]) });
  }
  return {
    symbols: order.map((k) => market.securities[ids[k]].symbol),
    caps: order.map((k) => caps[k]),
    floor,
    cappedIn: order.map((k) => cappedIn[k]),
    rounds,
  };
}
