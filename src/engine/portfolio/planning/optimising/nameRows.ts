import type { Program, Term } from '../../solver/Program';
import type { Worksheet } from '../sheet/worksheet';
import type { Leg } from './legs';

/** Of two names that serve alike, the larger is chosen. */
const SIZE_TIE = 1e-4;

/** Holds a programme to `most` names. By symbol, the column that is 1 where the security is held afterwards. */
export function nameRows(
  program: Program,
  legs: { readonly sales: readonly Leg[]; readonly purchases: readonly Leg[] },
  { positions, rules }: Worksheet,
  most: number,
): Map<string, number> {
  const [sales, purchases] = [legs.sales, legs.purchases].map(
    (list) => new Map(list.map((leg) => [leg.position, leg])),
  );
  const fee = Number(rules.fees.perTrade);
  const names = new Map<string, number>();
  for (const position of positions) {
    const { symbol, value, goal, wanted } = position;
    const [sale, purchase] = [sales.get(position), purchases.get(position)];
    if (value <= 0 && !(purchase && wanted)) continue;
    const stuck = value > 0 && (sale?.most ?? 0) < value;
    const kept = program.column({
      lower: Number(stuck),
      upper: 1,
      whole: true,
      cost: (value > 0 ? -fee : fee) - SIZE_TIE * goal,
    });
    names.set(symbol, kept);
    if (purchase)
      program.atMost(
        [
          [purchase.column, 1],
          [kept, -purchase.most],
        ],
        0,
      );
    if (sale && !stuck) {
      program.atMost(
        [
          [sale.column, -1],
          [kept, -value],
        ],
        -value,
      );
    }
  }
  program.atMost(
    [...names.values()].map((column): Term => [column, 1]),
    most,
  );
  return names;
}
