import { valueOf } from '../../solver/Program';
import type { Solution, Solving } from '../../solver/Solving';
import type { Leg } from './legs';
import type { LossSwitch } from './taxRows';
import type { TradeProgram } from './tradeProgram';

/** In dollars. */
export const DUST = 1e-5;
/** With no more open choices than this, each is tried both ways. */
const FEW = 4;

type Values = Solution['values'];

function isOpen({ column, sold, bought, recent }: LossSwitch, values: Values): boolean {
  return (
    valueOf(sold, values) > DUST && (valueOf(bought, values) > DUST || (recent && values[column] < 1 - 1e-9))
  );
}

function leansToSelling({ column, sold, bought, recent }: LossSwitch, values: Values): boolean {
  return valueOf(sold, values) > valueOf(bought, values) + DUST && (!recent || values[column] >= 0.5);
}

function decide(solving: Solving, { column, row }: LossSwitch, selling: boolean, most: number): void {
  solving.bound(column, Number(selling), Number(selling));
  if (row !== undefined) solving.limit(row, selling ? most : Infinity);
}

/** Too small a trade is dropped or raised. The smallest go first, which lets the others grow. */
function settleSizes(solving: Solving, legs: readonly Leg[], values: Values, fixed: Set<Leg>): boolean {
  const share = ({ column, least }: Leg): number => values[column] / least;
  const open = legs.filter((leg) => leg.least > 0 && !fixed.has(leg));
  const small = open
    .filter((leg) => values[leg.column] > DUST && share(leg) < 1 - 1e-9)
    .sort((a, b) => share(a) - share(b));
  const many = small.length > FEW;
  const dropped = many ? small.slice(0, Math.ceil(small.length / 2)) : [];
  const unused = many ? open.filter(({ column }) => values[column] <= DUST) : [];
  for (const leg of many ? [...dropped, ...unused] : small) {
    const raised = share(leg) >= 0.5;
    solving.bound(leg.column, raised ? leg.least : 0, raised ? leg.most : 0);
    fixed.add(leg);
  }
  return small.length > 0;
}

/**
 * Solves a programme whose choices may take fractions, and then makes them: whether each issuer is sold for its
 * loss or bought, and whether each small trade is made. Undefined if the choices leave no solution.
 */
export function settleChoices(
  solving: Solving,
  model: TradeProgram,
  first: Solution,
  all: boolean,
): Solution | undefined {
  const { switches, sales, purchases, program } = model;
  const set = (choice: LossSwitch, selling: boolean): void =>
    decide(solving, choice, selling, choice.row === undefined ? 0 : program.rows[choice.row].upper);
  const fixed = new Set<Leg>();
  let solution: Solution | undefined = first;
  if (all && switches.length > 0) {
    for (const choice of switches) set(choice, leansToSelling(choice, first.values));
    solution = solving.solve();
  }
  while (solution) {
    const { values } = solution;
    const open = switches.filter((choice) => isOpen(choice, values));
    if (open.length > FEW) {
      for (const choice of open) set(choice, leansToSelling(choice, values));
    } else if (open.length > 0) {
      const [buying, selling] = [false, true].map(
        (side) => (set(open[0], side), solving.solve()?.cost ?? Infinity),
      );
      set(open[0], selling < buying);
    } else if (!settleSizes(solving, [...sales, ...purchases], values, fixed)) {
      return solution;
    }
    solution = solving.solve();
  }
  return undefined;
}
