import { total } from '../../account/money';
import { varianceOf } from '../../risk/riskModel';
import type { Booked } from '../../tax/bookTrades';
import { taxOn } from '../../tax/taxOn';
import { penaltyOf } from '../rounding/fitOrders';
import { spendOf, type Order } from '../sheet/order';
import { CASH_PRICE, LOSS_REWARD, RISK_AVERSION } from '../sheet/prices';
import type { Worksheet } from '../sheet/worksheet';

export function costOfRisk(orders: readonly Order[], { tracking, investable }: Worksheet): number {
  if (!tracking) return 0;
  const variance = varianceOf(
    orders.map(({ position: { symbol, value, ideal }, amount }) => [
      tracking.exposureOf(symbol),
      value + amount.toNumber() - ideal,
    ]),
  );
  return (RISK_AVERSION * variance) / (investable || 1);
}

/** What the solver makes least, in dollars, for a list as it is rounded. There must be an order for each position. */
export function costOfList(
  orders: readonly Order[],
  { trades, tax }: Pick<Booked, 'trades' | 'tax'>,
  sheet: Worksheet,
): number {
  const { tracking, rules, spare, cashGoal } = sheet;
  const gains = trades.flatMap(({ lots = [] }) => lots.flatMap(({ gain }) => gain ?? []));
  const harvested = total(
    gains.filter((gain) => rules.harvest && (gain.startsWith('-') || rules.gainsBudget === undefined)),
  );
  const reward = LOSS_REWARD * harvested.toNumber();
  if (!tracking) return penaltyOf(orders, sheet) + reward;

  const trading = orders.reduce(
    (sum, { amount, fee }) => sum + tracking.turnoverPrice * Math.abs(amount.toNumber()) + fee.toNumber(),
    0,
  );
  const idle = Math.abs(spare.minus(spendOf(orders)).toNumber() - cashGoal);
  const owed = Math.max(0, taxOn(tax.year, rules.taxRates).toNumber());
  return costOfRisk(orders, sheet) + trading + CASH_PRICE * idle + tracking.taxPrice * owed + reward;
}
