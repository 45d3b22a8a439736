import { Money, ZERO } from '../../account/money';
import { valueOf } from '../../solver/Program';
import { Solving, type Solution } from '../../solver/Solving';
import type { Booked } from '../../tax/bookTrades';
import { budgetUsedBy, disallowedBy } from '../../tax/realisedGains';
import { fillsOf } from '../sheet/fillsOf';
import { spendOf, type Order } from '../sheet/order';
import type { Worksheet } from '../sheet/worksheet';
import { booked } from '../tradeRequest';
import { salesOf, withPurchases } from './ordersOf';
import { DUST, settleChoices } from './settleChoices';
import { TAX_TIE } from './taxRows';
import { tradeProgram, type TradeProgram } from './tradeProgram';

/** Up to this many holdings, the sales for drift are found by branch and bound. */
const EXACT_HOLDINGS = 24;
const MOST_TRIES = 12;

export interface Choice {
  readonly orders: readonly Order[];
  readonly booked: Booked;
  /** Where the search was cut short: the dollars by which another list may be better. */
  readonly doubt: number;
}

export function choiceOf(orders: readonly Order[], sheet: Worksheet, doubt = 0): Choice {
  return { orders, booked: booked(sheet.request, fillsOf(orders, sheet)), doubt };
}

export function isExactFor({ positions, tracking }: Worksheet): boolean {
  return !tracking && positions.filter(({ value }) => value > 0).length <= EXACT_HOLDINGS;
}

export function overBudgetBy({ booked: { trades } }: Choice, { rules, request }: Worksheet): number {
  return budgetUsedBy(trades, request.day)
    .minus(rules.gainsBudget ?? Infinity)
    .toNumber();
}

/** Short-term gains that long-term losses do not offset bear the short rate, whichever lots make them. */
function atLeastTax(
  solving: Solving,
  model: TradeProgram,
  first: Solution,
  sheet: Worksheet,
): Solution | undefined {
  const { year } = sheet.tax;
  const long = first.values[model.longTerm] + year.longTerm.toNumber();
  const net = long + first.values[model.shortTerm] + year.shortTerm.toNumber();
  if (sheet.tracking || Math.min(long, net) > -DUST) return first;
  solving.price(model.tax, 0);
  for (const term of [model.shortTerm, model.longTerm])
    solving.price(term, TAX_TIE * sheet.rules.taxRates.shortTerm);
  return solving.solve();
}

type Rounding = (sales: Order[], model: TradeProgram, values: Float64Array) => Order[] | undefined;

/**
 * Solves, rounds and books the list in decimals. Where rounding has broken a rule, it solves again with that much
 * held back. `impossible` is a proof that there is no list; undefined only that this way found none.
 */
function attempt(sheet: Worksheet, exact: boolean, complete: Rounding): Choice | 'impossible' | undefined {
  const model = tradeProgram(sheet, exact);
  return Solving.of(model.program, (solving) => {
    if (exact) solving.makeExact();
    const first = solving.solve();
    if (!first) return 'impossible';
    let solution = atLeastTax(solving, model, first, sheet);
    let [cashMargin, gainMargin] = [0, 0];
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      if (solution && !exact)
        solution = settleChoices(solving, model, solution, tries === 0 && sheet.tracking !== undefined);
      if (!solution) return undefined;
      const { values, doubt } = solution;
      const sales = salesOf(model, values, sheet);
      const lacking = spendOf(sales).minus(sheet.spare).toNumber();
      const orders = complete(sales, model, values);
      const choice = orders && choiceOf(orders, sheet, doubt);
      const over = choice ? overBudgetBy(choice, sheet) : 0;
      const washed = sheet.rules.harvest
        ? (choice?.booked.trades ?? []).filter((trade) => disallowedBy([trade]).gt(0))
        : [];
      if (choice && over <= 0 && washed.length === 0) return choice;

      if (!choice)
        solving.bound(model.cash, (cashMargin += Math.max(lacking, 0.01, cashMargin / 2)), Infinity);
      if (over > 0 && model.budgetRow !== undefined) {
        gainMargin += Math.max(over, gainMargin / 2);
        solving.limit(model.budgetRow, Number(sheet.rules.gainsBudget) - gainMargin);
      }
      for (const { symbol } of washed) {
        for (const [column] of model.counted.get(sheet.tax.issuerOf(symbol)) ?? [])
          solving.bound(column, 0, 0);
      }
      solution = solving.solve();
    }
    return undefined;
  });
}

function solved(sheet: Worksheet, complete: Rounding): Choice | undefined {
  // Making the choices one by one is quick, but only the exact search can show that there is no list.
  const quick = isExactFor(sheet) ? undefined : attempt(sheet, false, complete);
  const found = quick ?? attempt(sheet, true, complete);
  return found === 'impossible' ? undefined : found;
}

/** The best list that the solver finds within the rules; undefined if there is none. */
export function solveOrders(sheet: Worksheet): Choice | undefined {
  return solved(sheet, (sales, model, values) => withPurchases(sales, sheet, { model, values }));
}

export function withLotsOf(sales: readonly Order[], orders: readonly Order[]): Order[] {
  const chosen = new Map(sales.map(({ position }) => [position.symbol, position.lotOrder]));
  return orders.map((order) => ({
    ...order,
    position: { ...order.position, lotOrder: chosen.get(order.position.symbol) },
  }));
}

/** The same trades from the lots that cost least tax within the rules; undefined if there are none. */
export function withBestLots(orders: readonly Order[], sheet: Worksheet): Choice | undefined {
  const changes = new Map(orders.map(({ position, change }) => [position.symbol, change]));
  if (orders.every(({ change }) => change.gte(0))) return choiceOf(orders, sheet);
  const positions = sheet.positions.map((position) => ({
    ...position,
    pinned: changes.get(position.symbol) ?? ZERO,
  }));
  return solved({ ...sheet, positions }, (sales) => withLotsOf(sales, orders));
}

/** The least net gain, or the most cash above the reserve, that the other rules allow. */
export function limitOf(sheet: Worksheet, of: 'gain' | 'cash'): Money | undefined {
  const { program, shortTerm, longTerm, cash, budgetRow } = tradeProgram(sheet, isExactFor(sheet));
  const terms =
    of === 'gain'
      ? ([
          [shortTerm, 1],
          [longTerm, 1],
        ] as const)
      : ([[cash, 1]] as const);
  program.costs.fill(0);
  program.addCost(terms, of === 'gain' ? 1 : -1);
  if (of === 'cash') program.lowers[cash] = -Infinity;
  return Solving.of(program, (solving) => {
    if (sheet.openNames !== undefined) solving.makeExact(1);
    else if (isExactFor(sheet)) solving.makeExact();
    if (of === 'gain' && budgetRow !== undefined) solving.limit(budgetRow, Infinity);
    const solution = solving.solve();
    return solution && new Money(valueOf(terms, solution.values).toFixed(4));
  });
}
