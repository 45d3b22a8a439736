import type { WeightMove } from './scenario';

/** One line of a model, as its sliders see it. */
export interface WeightLine {
  readonly key: string;
  readonly name: string;
  readonly symbol: string;
  readonly weight: number;
  /** The share of each class in it. */
  readonly classes: Readonly<Record<string, number>>;
}

const sumOf = (weights: readonly number[], group: readonly number[]): number =>
  group.reduce((sum, k) => sum + weights[k], 0);

export function classWeight(
  lines: readonly WeightLine[],
  weights: readonly number[],
  assetClass: string,
): number {
  return lines.reduce((sum, { classes }, k) => sum + weights[k] * (classes[assetClass] ?? 0), 0);
}

/** The shares within a group: as they are, or as they were stated if it has been emptied. */
function proportions(
  lines: readonly WeightLine[],
  weights: readonly number[],
  group: readonly number[],
): number[] {
  const basis = sumOf(weights, group) > 1e-12 ? weights : lines.map(({ weight }) => weight);
  return group.map((k) => basis[k] / sumOf(basis, group));
}

/** The lines that a move raises or lowers, and what they must weigh together. */
function movedGroup(
  lines: readonly WeightLine[],
  weights: readonly number[],
  { kind, name, weight }: WeightMove,
): [number[], number] {
  const all = [...lines.keys()];
  if (kind === 'holding') return [all.filter((k) => lines[k].key === name), weight];
  // A balanced fund is partly in the class, so the lines richest in it are traded against the rest.
  const shares = lines.map(({ classes }) => classes[name] ?? 0);
  const richest = Math.max(...shares);
  const [inside, outside] = [
    all.filter((k) => shares[k] === richest),
    all.filter((k) => shares[k] < richest),
  ];
  const rest = proportions(lines, weights, outside).reduce(
    (sum, share, at) => sum + share * shares[outside[at]],
    0,
  );
  return [inside, Math.min(Math.max((weight - rest) / (richest - rest), 0), 1)];
}

/** The weights after each move in turn. The difference comes from the lines not yet moved, then from the others, and last from cash. */
export function movedWeights(lines: readonly WeightLine[], moves: readonly WeightMove[] = []): number[] {
  const weights = lines.map(({ weight }) => weight);
  const settled = new Set<number>();
  const resize = (group: readonly number[], total: number): void =>
    proportions(lines, weights, group).forEach((share, at) => (weights[group[at]] = share * total));
  for (const move of moves) {
    const [group, total] = movedGroup(lines, weights, move);
    const others = [...lines.keys()].filter((k) => !group.includes(k));
    if (group.length === 0 || others.length === 0) continue;
    const isReserve = (k: number): boolean => lines[k].classes.cash === 1;
    const [reserve, invested] = [others.filter(isReserve), others.filter((k) => !isReserve(k))];
    const inTurn = [invested.filter((k) => !settled.has(k)), invested.filter((k) => settled.has(k)), reserve];
    let needed = total - sumOf(weights, group);
    resize(group, total);
    for (const donors of inTurn.filter(({ length }) => length > 0)) {
      const given = Math.min(needed, sumOf(weights, donors));
      resize(donors, sumOf(weights, donors) - given);
      needed -= given;
    }
    for (const k of group) settled.add(k);
  }
  return weights.map((weight) => Number(weight.toFixed(12)));
}
