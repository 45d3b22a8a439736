export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  between(low: number, high: number): number;
  /** From `low` through `high`. */
  integer(low: number, high: number): number;
  chance(probability: number): boolean;
  /** Mean 0, standard deviation 1. */
  normal(): number;
  pick<Item>(items: readonly Item[]): Item;
  /** Up to `count` different items, in random order. */
  sample<Item>(items: readonly Item[], count: number): Item[];
}

/** Repeatable random numbers, from a 32-bit counter passed through the MurmurHash3 finaliser. */
export function seededRandom(seed: number): Random {
  // A typed cell keeps the state a machine integer, which a captured variable would not be.
  const state = Int32Array.of(seed);
  const next = (): number => {
    state[0] += 0x9e3779b9;
    let bits = state[0];
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  const integer = (low: number, high: number): number => low + Math.floor(next() * (high - low + 1));
  return {
    next,
    integer,
    between: (low, high) => low + next() * (high - low),
    chance: (probability) => next() < probability,
    normal: () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next()),
    pick: (items) => items[integer(0, items.length - 1)],
    sample: (items, count) => {
      const left = [...items];
      return items.slice(0, count).map(() => left.splice(integer(0, left.length - 1), 1)[0]);
    },
  };
}
