export interface Concentration {
  readonly count: number;
  readonly largest: number;
  readonly topTen: number;
  /** How many equal holdings would be as concentrated: 1 ÷ the sum of the squared weights. */
  readonly effectiveCount: number;
}

export function concentration(weights: readonly number[]): Concentration {
  const held = weights.filter((weight) => weight > 0).sort((a, b) => b - a);
  const squares = held.reduce((sum, weight) => sum + weight * weight, 0);
  return {
    count: held.length,
    largest: held[0] ?? 0,
    topTen: held.slice(0, 10).reduce((sum, weight) => sum + weight, 0),
    effectiveCount: squares > 0 ? 1 / squares : 0,
  };
}
