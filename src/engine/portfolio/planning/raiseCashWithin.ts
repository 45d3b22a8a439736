import { Money, total, ZERO } from '../account/money';
import type { Worksheet } from './worksheet';
import { closingOrder, spendOf, type Order } from './order';
import { largestSale, saleOf, saleStops, smallestSale, type Sale } from './saleStops';

/** The dollars of gain that a dollar of drift is taken to be worth, one try each. */
const DRIFT_COSTS = [4, 1, 0.3, 0.1, 0.03, 0];

const UNLIMITED = new Money(Infinity);

/** A position's sale so far, and the larger ones still to be tried. */
interface Progress {
  readonly sold: Sale;
  readonly stops: readonly Sale[];
}

interface Ranked extends Progress {
  /** The stop that costs least for each further dollar. A losing lot may put it beyond a dearer one. */
  readonly next?: Sale;
  readonly rate: number;
}

function ranked({ sold, stops }: Progress, driftCost: number): Ranked {
  const ahead = stops.filter(({ raised }) => raised.gt(sold.raised));
  const rates = ahead.map(
    ({ used, shortfall, raised }) =>
      (used.minus(sold.used).toNumber() + driftCost * (shortfall - sold.shortfall)) /
      raised.minus(sold.raised).toNumber(),
  );
  const rate = Math.min(...rates);
  return { sold, stops: ahead, next: ahead.at(rates.indexOf(rate)), rate };
}

/** Whether `left` of the budget covers enough of the way to a stop to be worth the search for how much. */
function coversSome(sold: Sale, stop: Sale, need: Money, left: Money, { rules }: Worksheet): boolean {
  const part = left.toNumber() / stop.used.minus(sold.used).toNumber();
  const least = rules.fractional ? Math.min(1, need.toNumber()) : stop.order.position.price.toNumber();
  // Half, because rounding and fees bend the way a little.
  return part * stop.raised.minus(sold.raised).toNumber() >= least / 2;
}

/** How far to sell towards a stop, with `need` still to raise and `left` of the budget. */
function saleTowards(
  stop: Sale,
  { sold, stops }: Progress,
  need: Money,
  left: Money,
  worksheet: Worksheet,
): Sale {
  const raises = ({ raised }: Sale): boolean => raised.minus(sold.raised).gte(need);
  const fits = ({ used }: Sale): boolean => used.minus(sold.used).lte(left);
  if (raises(stop)) {
    const enough = smallestSale(sold, stop, raises, worksheet);
    if (fits(enough)) return enough;
    // A losing lot further on brings the gain back within the budget.
    if (fits(stop)) return smallestSale(enough, stop, fits, worksheet);
  }
  if (fits(stop)) return stop;
  // Part of the way to a later stop would spend the budget on the dearer lots before it.
  return stop === stops[0] && coversSome(sold, stop, need, left, worksheet)
    ? largestSale(sold, stop, fits, worksheet)
    : sold;
}

/** Sells what costs least per dollar until the cash is raised; undefined if it cannot be. */
function cheapestSales(
  start: readonly Progress[],
  terms: { readonly lacking: Money; readonly budget: Money; readonly driftCost: number },
  worksheet: Worksheet,
): Sale[] | undefined {
  const all = start.map((progress) => ranked(progress, terms.driftCost));
  let need = terms.lacking;
  let left = terms.budget;
  while (need.gt(0)) {
    const at = all.reduce((best, { rate }, i) => (rate < all[best].rate ? i : best), 0);
    const { sold, stops, next } = all[at];
    if (!next) return undefined;
    const sale = saleTowards(next, all[at], need, left, worksheet);
    need = need.minus(sale.raised).plus(sold.raised);
    left = left.minus(sale.used).plus(sold.used);
    all[at] = ranked({ sold: sale, stops: stops.filter((stop) => stop !== next) }, terms.driftCost);
  }
  return all.map(({ sold }) => sold);
}

/** Sales from any position that make up the cash within the budget, for little drift; undefined if none is found. */
export function raiseCashWithin(budget: Money, worksheet: Worksheet): Order[] | undefined {
  const { positions, spare, rules } = worksheet;
  const shorts = positions.filter(({ held }) => held.lt(0));
  const lacking = spendOf(shorts.flatMap((position) => closingOrder(position, rules) ?? [])).minus(spare);
  const start = positions.map((position) => ({
    sold: saleOf(position, ZERO, worksheet),
    stops: saleStops(position, worksheet),
  }));
  const driftOf = (sales: readonly Sale[]): number =>
    sales.reduce((sum, { shortfall }) => sum + shortfall, 0);
  // A try without the limit lets a later loss pay for an earlier gain.
  const tries = DRIFT_COSTS.flatMap((driftCost) =>
    [budget, UNLIMITED].map((limit) =>
      cheapestSales(start, { lacking, budget: limit, driftCost }, worksheet),
    ),
  );
  return tries
    .filter((sales) => sales !== undefined)
    .filter((sales) => total(sales.map(({ used }) => used)).lte(budget))
    .sort((a, b) => driftOf(a) - driftOf(b))
    .at(0)
    ?.map(({ order }) => order)
    .filter(({ change }) => !change.isZero());
}
