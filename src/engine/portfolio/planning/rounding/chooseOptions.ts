/** One way to treat a position. */
export interface Option {
  readonly spend: number;
  /** The spend before rounding to cents. */
  readonly exactSpend: number;
  readonly penalty: number;
}

interface Budget {
  /** Spending beyond this adds to the penalty, dollar for dollar. */
  readonly soft: number;
  readonly hard: number;
  /** Differences below this are floating-point noise. */
  readonly noise: number;
}

const EXACT_POSITIONS = 20;
const NODES_BEYOND_EXACT = 100_000;

interface Swap extends Option {
  readonly option: number;
  /** By how much the swap raises the lower bound. */
  readonly regret: number;
}

function cheapestAt(options: readonly Option[], rate: number): number {
  let best = 0;
  for (let i = 1; i < options.length; i++) {
    const extra = options[i].spend - options[best].spend;
    const gap = options[i].penalty - options[best].penalty + rate * extra;
    if (gap < 0 || (gap === 0 && extra < 0)) best = i;
  }
  return best;
}

/** The lowest price of a dollar at which each position, choosing alone, keeps within the budget. */
function shadowPrice(groups: readonly (readonly Option[])[], { soft, hard, noise }: Budget): number {
  const fits = (rate: number): boolean =>
    groups.reduce((sum, options) => sum + options[cheapestAt(options, rate)].spend, 0) <=
    (rate < 1 ? soft : hard) + noise;
  if (fits(0)) return 0;
  let low = 0;
  let high = 1;
  while (high < 1e9 && !fits(high)) high *= 4;
  for (let round = 0; round < 50; round++) {
    const middle = (low + high) / 2;
    if (fits(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * Picks an option from each group for the least penalty within the budget: a multiple-choice knapsack.
 *
 * Pricing cash gives a starting choice and a lower bound. Branch and bound then tries swaps away from it,
 * the closest calls first. The search is complete for up to 20 groups of two; past that it is cut short,
 * and is never worse than the greedy choice, which is within one swap of the best.
 */
export function chooseOptions(groups: readonly (readonly Option[])[], budget: Budget): number[] | undefined {
  const { soft, hard, noise } = budget;
  const rate = shadowPrice(groups, budget);
  const choice = groups.map((options) => cheapestAt(options, rate));
  const start = choice.reduce<Option>((sum, option, group) => plus(sum, groups[group][option]), NOTHING);
  const bound = start.penalty + rate * start.spend - Math.min(rate, 1) * soft - Math.max(rate - 1, 0) * hard;
  const open = groups
    .map((options, group) => ({ group, from: choice[group], swaps: swapsOf(options, choice[group], rate) }))
    .filter(({ swaps }) => swaps.length > 0)
    .sort((a, b) => a.swaps[0].regret - b.swaps[0].regret);

  const scoreOf = (spend: number, exactSpend: number, penalty: number): number =>
    Math.max(spend, exactSpend) > hard + noise ? Infinity : penalty + Math.max(0, exactSpend - soft);

  const best = { choice: [...choice], score: scoreOf(start.spend, start.exactSpend, start.penalty) };
  let greedy = start;
  for (const { group, swaps } of open) {
    const before = greedy;
    for (const swap of swaps) {
      const next = plus(before, swap);
      const score = scoreOf(next.spend, next.exactSpend, next.penalty);
      if (score < best.score) [greedy, best.score, best.choice[group]] = [next, score, swap.option];
    }
  }

  // The bound prices rounded amounts and the score exact ones, which differ by up to half a cent each.
  const slack = groups.reduce(
    (sum, options) => sum + Math.max(...options.map(({ spend, exactSpend }) => spend - exactSpend), 0),
    0,
  );
  let nodes = open.length <= EXACT_POSITIONS ? 2 ** EXACT_POSITIONS : NODES_BEYOND_EXACT;
  const search = (
    before: number,
    floor: number,
    spend: number,
    exactSpend: number,
    penalty: number,
  ): void => {
    const score = scoreOf(spend, exactSpend, penalty);
    if (score < best.score) [best.choice, best.score] = [[...choice], score];
    for (let i = 0; i < before && floor + open[i].swaps[0].regret < best.score; i++) {
      const { group, from, swaps } = open[i];
      for (const swap of swaps) {
        if (floor + swap.regret >= best.score || nodes-- <= 0) break;
        choice[group] = swap.option;
        search(
          i,
          floor + swap.regret,
          spend + swap.spend,
          exactSpend + swap.exactSpend,
          penalty + swap.penalty,
        );
      }
      choice[group] = from;
      if (nodes <= 0) return;
    }
  };
  search(open.length, bound - slack, start.spend, start.exactSpend, start.penalty);
  return best.score < Infinity ? best.choice : undefined;
}

const NOTHING: Option = { spend: 0, exactSpend: 0, penalty: 0 };

function plus(a: Option, b: Option, sign = 1): Option {
  return {
    spend: a.spend + sign * b.spend,
    exactSpend: a.exactSpend + sign * b.exactSpend,
    penalty: a.penalty + sign * b.penalty,
  };
}

function swapsOf(options: readonly Option[], from: number, rate: number): Swap[] {
  return options
    .map((other, option) => {
      const swap = plus(other, options[from], -1);
      return { ...swap, option, regret: swap.penalty + rate * swap.spend };
    })
    .filter(({ option }) => option !== from)
    .sort((a, b) => a.regret - b.regret);
}
