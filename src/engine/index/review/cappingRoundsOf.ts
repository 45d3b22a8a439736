import type { Market } from '../../data/market/market';
import type { TargetWeights } from './targetWeights';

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

/** Replays the weight day's rounds from the scales that it recorded. */
export function cappingRoundsOf(
  market: Market,
  { ids, sizes, caps, floor, capping, weights }: TargetWeights,
): CappingRounds {
  const order = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a] || a - b);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const rounds = [{ label: 'Before capping', weights: order.map((k) => sizes[k] / total) }];
  const add = (label: string, weightOf: (k: number) => number): void => {
    const next = order.map(weightOf);
    const previous = rounds[rounds.length - 1].weights;
    if (next.some((weight, position) => Math.abs(weight - previous[position]) > 1e-14))
      rounds.push({ label, weights: next });
  };
  capping.scales.forEach((scale, round) => {
    const isCapped = (k: number): boolean => capping.cappedIn[k] !== 0 && capping.cappedIn[k] <= round;
    add(round === 0 ? 'Floor' : `Round ${round}`, (k) =>
      isCapped(k) ? caps[k] : Math.max(floor, scale * sizes[k]),
    );
  });
  add('Group caps', (k) => weights[k]);
  return {
    symbols: order.map((k) => market.securities[ids[k]].symbol),
    caps: order.map((k) => caps[k]),
    floor,
    cappedIn: order.map((k) => capping.cappedIn[k]),
    rounds,
  };
}
