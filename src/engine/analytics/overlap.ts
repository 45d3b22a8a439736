export interface Overlap {
  /** The sum, over the holdings in common, of the smaller of the two weights. */
  readonly weight: number;
  readonly count: number;
}

/** Of two sets of weights by symbol. */
export function overlap(a: ReadonlyMap<string, number>, b: ReadonlyMap<string, number>): Overlap {
  let [weight, count] = [0, 0];
  for (const [symbol, own] of a) {
    const shared = Math.min(own, b.get(symbol) ?? 0);
    if (shared <= 0) continue;
    weight += shared;
    count++;
  }
  return { weight, count };
}
