import type { Exposure } from './factorModel';
import type { Weights } from './riskModel';
import { Subset } from './Subset';

/** A security that may be held. The costs are in tracking variance. */
export interface Candidate {
  readonly symbol: string;
  readonly held: boolean;
  /** Of selling all that is held: Infinity where that is not allowed. */
  readonly exitCost: number;
}

/** Beyond those held, only so many of the largest are tried. */
const MOST_TRIED = 700;
/** A new name must take this share off the cost of a typical name's absence, as much of a fitted gain is chance. */
const HURDLE = 0.35;

function bestOf(options: Iterable<number>, scoreOf: (option: number) => number): [number, number] {
  let best: [number, number] = [-1, -Infinity];
  for (const option of options) {
    const score = scoreOf(option);
    if (score > best[1]) best = [option, score];
  }
  return best;
}

/**
 * For each limit, in rising order, the weights of at most so many candidates that track the target. It starts from
 * what is held, and adds, drops and swaps names for as long as that is worth their cost.
 */
export function trackingNames(
  target: Weights,
  exposureOf: (symbol: string) => Exposure,
  candidates: readonly Candidate[],
  limits: readonly number[],
): Weights[] {
  const weightOf = ({ symbol }: Candidate): number => target.get(symbol) ?? 0;
  const tried = candidates
    .toSorted((a, b) => weightOf(b) - weightOf(a) || (a.symbol < b.symbol ? -1 : 1))
    .filter(({ held }, i) => held || i < Math.max(MOST_TRIED, 2 * Math.max(...limits)));
  if (tried.length === 0) return limits.map(() => new Map());
  const symbols = [...new Set([...tried.map(({ symbol }) => symbol), ...[...target.keys()].sort()])];
  const weights = symbols.map((symbol) => target.get(symbol) ?? 0);
  const invested = weights.reduce((sum, weight) => sum + weight, 0);
  const subset = new Subset(symbols.map(exposureOf), weights, tried.length);
  const { chosen } = subset;
  const others = (): number[] => [...tried.keys()].filter((i) => !chosen.has(i));
  tried.forEach(({ held }, i) => held && subset.toggle(i));

  const improve = (most: number): boolean => {
    const open = others();
    if (chosen.size > most) {
      const [out] = bestOf(chosen, (i) => -subset.costOfDropping(i) - tried[i].exitCost);
      if (out >= 0) subset.toggle(out);
      return out >= 0;
    }
    if (chosen.size < most) {
      const [into, gain] = bestOf(open, (i) => subset.gainOfAdding(i) + tried[i].exitCost);
      if (gain > 0) subset.toggle(into);
      if (gain > 0) return true;
    }
    const worth = Float64Array.from(chosen, (i) => subset.costOfDropping(i)).sort();
    const hurdle = HURDLE * Math.max(0, worth[worth.length >> 2] ?? 0);
    const stake = (i: number): number => (tried[i].held ? tried[i].exitCost + hurdle : 0);
    const swapFor = (out: number): [number, number] =>
      bestOf(open, (into) => subset.gainOfSwapping(out, into) + stake(into) - stake(out));
    const [out, gain] = bestOf(chosen, (i) => swapFor(i)[1]);
    if (!(gain > 1e-9)) return false;
    subset.toggle(swapFor(out)[0]);
    subset.toggle(out);
    return true;
  };
  return limits.map((most) => {
    for (let steps = tried.length + 4 * most; steps > 0 && improve(most);) steps--;
    const fitted = [...chosen].map((i) => [symbols[i], Math.max(0, subset.weightOf(i))] as const);
    const sum = fitted.reduce((all, [, weight]) => all + weight, 0) || 1;
    return new Map(fitted.map(([symbol, weight]) => [symbol, (weight * invested) / sum]));
  });
}
