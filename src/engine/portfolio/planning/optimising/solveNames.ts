import { Solving } from '../../solver/Solving';
import { largestThat } from '../sheet/largestThat';
import type { Names, Position, Worksheet } from '../sheet/worksheet';
import { tradeProgram } from './tradeProgram';

/** Few names leave cash that fills no gap. It costs a little, so that nothing is sold only to add to it. */
const IDLE_CASH = 0.01;
/** The search ends once no other names can leave this share of the account less off target. */
const NEAR_ENOUGH = 5e-4;
const MOST_SCALE = 1e6;

/**
 * The names for the least drift within a gains budget, found together with the lots that pay for them; undefined if
 * there are none. What is kept of a holding stays, and the rest of the account is spread in proportion.
 */
export function solveNames(sheet: Worksheet): { names: Names; doubt: number } | undefined {
  const { positions, investable, cashGoal } = sheet;
  const { program, names, sales, cash } = tradeProgram(sheet, false);
  program.addCost([[cash, 1]], IDLE_CASH);
  const solution = Solving.of(program, (solving) => {
    solving.makeExact(NEAR_ENOUGH * investable);
    return solving.solve();
  });
  if (!solution) return undefined;

  const { values, doubt } = solution;
  const sold = new Map(sales.map(({ position, column }) => [position, values[column]]));
  const chosen = positions.filter(({ symbol }) => values[names?.get(symbol) ?? -1] > 0.5);
  const goalAt = (position: Position, scale: number): number => {
    const { value, goal, mayBuy } = position;
    const sale = sold.get(position) ?? 0;
    return sale > 0.005 || !mayBuy ? Math.max(0, value - sale) : Math.max(value, scale * goal);
  };
  const scale = largestThat(
    (times) => chosen.reduce((sum, one) => sum + goalAt(one, times), cashGoal) <= investable,
    MOST_SCALE,
  );
  return { names: new Map(chosen.map((one) => [one.symbol, goalAt(one, scale)])), doubt };
}
