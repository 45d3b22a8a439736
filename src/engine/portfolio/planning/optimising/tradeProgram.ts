import { addTo } from '../../risk/vectors';
import { Program, scaled, type Term } from '../../solver/Program';
import { gainPerShare } from '../../tax/relieveLots';
import { CASH_PRICE, RISK_AVERSION } from '../sheet/prices';
import type { Tracking, Worksheet } from '../sheet/worksheet';
import { exactSale, feeRateOf, purchaseLeg, saleLeg, type Leg, type SaleLeg } from './legs';
import { nameRows } from './nameRows';
import { addSegments, pointsAround, segmentsOf } from './segments';
import { taxRows, type TaxColumns } from './taxRows';

/** The smallest exposure to a factor that is told apart, as a yearly risk in shares of the account. */
const FINEST_RISK = 1e-4;

/** A request as a linear programme in dollars. */
export interface TradeProgram extends TaxColumns {
  readonly program: Program;
  readonly sales: readonly SaleLeg[];
  readonly purchases: readonly Leg[];
  /** The column of the cash that is left above the reserve. */
  readonly cash: number;
  readonly budgetRow?: number;
  /** Where the names are open: by symbol, the column that is 1 for one that is held afterwards. */
  readonly names?: ReadonlyMap<string, number>;
}

/** Each factor's exposure costs its square, in straight pieces. */
function factorRows(
  program: Program,
  legs: readonly (readonly [Leg, 1 | -1])[],
  sheet: Worksheet,
  { exposureOf }: Tracking,
): void {
  const { positions } = sheet;
  const size = sheet.investable || 1;
  const now = new Float64Array(exposureOf(positions[0].symbol).loadings.length);
  for (const { symbol, value, ideal } of positions) addTo(now, exposureOf(symbol).loadings, value - ideal);
  const loadings = legs.map(([{ position }]) => exposureOf(position.symbol).loadings);
  now.forEach((exposure, k) => {
    const most = 2 * (size + Math.abs(exposure));
    const segments = segmentsOf(
      (risk) => (RISK_AVERSION * risk ** 2) / size,
      pointsAround(0, FINEST_RISK * size, most),
      most,
    );
    const traded = legs.map(([{ column }, side], i): Term => [column, side * loadings[i][k]]);
    program.equal(
      [...traded, ...scaled(addSegments(program, segments), -1), ...addSegments(program, segments)],
      -exposure,
    );
  });
}

/** With `exact`, whole shares, the least trade and the fee of each sale are part of it. */
export function tradeProgram(sheet: Worksheet, exact: boolean): TradeProgram {
  const { positions, spare, cashGoal, rules, tracking, tax, openNames } = sheet;
  const program = new Program();
  const losing = new Set(
    positions
      .filter(
        ({ lots, price }) =>
          rules.harvest && lots.some((lot) => (gainPerShare(lot, price.toNumber()) ?? 0) < 0),
      )
      .map(({ symbol }) => tax.issuerOf(symbol)),
  );
  const buyable = positions.filter(({ wanted, mayBuy }) => wanted && mayBuy).length;
  const sales = positions.flatMap(
    (one) => saleLeg(program, one, sheet, losing.has(tax.issuerOf(one.symbol))) ?? [],
  );
  const purchases = positions.flatMap((one) => purchaseLeg(program, one, sheet, buyable) ?? []);
  const legs = [...sales.map((leg) => [leg, -1] as const), ...purchases.map((leg) => [leg, 1] as const)];

  const cash = program.column({ cost: tracking ? CASH_PRICE : 0 });
  const lacking = program.column({ cost: tracking ? 2 * CASH_PRICE : 1 });
  program.atMost(
    [
      [cash, -1],
      [lacking, -1],
    ],
    -cashGoal,
  );
  // A list that is already decided has been paid for, to the cent.
  if (positions.some(({ pinned }) => !pinned)) {
    const fixedFees = exact ? sales.flatMap((leg) => exactSale(program, leg, sheet)) : [];
    const spent = legs.map(([leg, side]): Term => [leg.column, side + feeRateOf(leg.position, sheet)]);
    program.equal([...spent, ...fixedFees, [cash, 1]], spare.toNumber());
    if (tracking) factorRows(program, legs, sheet, tracking);
  }

  const columns = taxRows(program, sales, purchases, sheet);
  const gains: Term[] = [
    [columns.shortTerm, 1],
    [columns.longTerm, 1],
  ];
  const budgetRow =
    rules.gainsBudget === undefined ? undefined : program.atMost(gains, Number(rules.gainsBudget));
  const names =
    openNames === undefined ? undefined : nameRows(program, { sales, purchases }, sheet, openNames);
  return { ...columns, program, sales, purchases, cash, budgetRow, names };
}
