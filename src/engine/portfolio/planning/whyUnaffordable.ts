import { dollars, Money, toCents, total } from '../account/money';
import type { Worksheet } from './worksheet';
import { closingOrder, isPermitted, orderFor, spendOf } from './order';

/** Why no list of trades leaves the cash that the request needs. */
export function whyUnaffordable({ positions, spare, rules }: Worksheet): string {
  const withdrawal = new Money(rules.deposit).neg();
  const reserve = new Money(rules.reserve);
  const cash = spare.plus(withdrawal).plus(reserve);
  const needs = [
    withdrawal.gt(0) && `the withdrawal of ${dollars(withdrawal)}`,
    reserve.gt(0) && `the cash reserve of ${dollars(reserve)}`,
    cash.lt(0) && `the cash debit of ${dollars(cash.neg())}`,
    ...positions
      .filter((position) => position.held.lt(0) && closingOrder(position, rules))
      .map(({ symbol }) => `buying back the short position in ${symbol}`),
  ].filter(Boolean);
  const lead = `The account cannot pay for ${needs.join(' and ')}`;

  const worth = total(positions.map(({ held, price }) => toCents(held.times(price)))).plus(cash);
  if (worth.lt(withdrawal.plus(reserve))) {
    return `${lead}: its cash and tradable holdings are worth ${dollars(worth)}.`;
  }
  if (rules.buyOnly) return `${lead}: it has ${dollars(cash)} in cash, and buy-only allows no sales.`;

  const closings = positions.map((position) => orderFor(position, position.held.neg(), rules));
  const permitted = closings.filter((order) => isPermitted(order, rules));
  const left = spare.minus(spendOf(permitted));
  if (left.gte(0) && rules.gainsBudget !== undefined) {
    return `${lead} within the ${dollars(new Money(rules.gainsBudget))} left of the budget for realized gains.`;
  }
  const blocked = closings.filter((order) => order.change.lt(0) && !isPermitted(order, rules));
  const obstacles = [
    blocked.some(({ position }) => !position.maySell) && 'the do-not-sell list',
    blocked.some(({ amount }) => amount.abs().lt(rules.minTrade)) && 'the minimum trade',
    closings.some(({ fee }) => fee.gt(0)) && 'fees',
  ].filter(Boolean);
  const because = obstacles.length > 0 ? `, because of ${obstacles.join(' and ')}` : '';
  return `${lead}: selling all that it may leaves it ${dollars(left.abs())} short${because}.`;
}
