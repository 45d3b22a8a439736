import { dollars, Money, toCents, total } from '../account/money';
import type { Worksheet } from './sheet/worksheet';
import { closingOrder, isPermitted, orderFor, spendOf } from './sheet/order';

/** The cash above the reserve once all is sold that may be. */
export function cashIfAllSold({ positions, spare, rules }: Worksheet): Money {
  const closings = positions.map((position) => orderFor(position, position.held.neg(), rules));
  return spare.minus(spendOf(closings.filter((order) => isPermitted(order, rules))));
}

/** Why no list keeps to the rules. `dropping` says that the limit on names calls for sales. */
export function whyUnaffordable(worksheet: Worksheet, dropping: boolean): string {
  const { positions, spare, rules } = worksheet;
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
  const tasks = [
    needs.length > 0 && `pay for ${needs.join(' and ')}`,
    dropping && `come down to ${rules.maxNames} names`,
  ];
  const lead = `The account cannot ${tasks.filter(Boolean).join(' and ') || 'be traded'}`;

  const worth = total(positions.map(({ held, price }) => toCents(held.times(price)))).plus(cash);
  if (worth.lt(withdrawal.plus(reserve))) {
    return `${lead}: its cash and tradable holdings are worth ${dollars(worth)}.`;
  }
  if (rules.buyOnly) return `${lead}: it has ${dollars(cash)} in cash, and buy-only allows no sales.`;

  const closings = positions.map((position) => orderFor(position, position.held.neg(), rules));
  const left = cashIfAllSold(worksheet);
  if (left.gte(0) && rules.gainsBudget !== undefined) {
    const unknown = positions.some(({ lots }) => lots.some(({ cost }) => cost === undefined));
    const also = unknown ? ', under which shares of unknown cost are not sold' : '';
    return `${lead} within the ${dollars(new Money(rules.gainsBudget))} left of the budget for realized gains${also}.`;
  }
  if (left.gte(0) && rules.harvest) return `${lead} while harvesting, which takes no gains without a budget.`;
  const blocked = closings.filter((order) => order.change.lt(0) && !isPermitted(order, rules));
  const obstacles = [
    blocked.some(({ position }) => !position.maySell) && 'the do-not-sell list',
    blocked.some(({ amount }) => amount.abs().lt(rules.minTrade)) && 'the minimum trade',
    closings.some(({ fee }) => fee.gt(0)) && 'fees',
  ].filter(Boolean);
  const because = obstacles.length > 0 ? `, because of ${obstacles.join(' and ')}` : '';
  return `${lead}: selling all that it may leaves it ${dollars(left.abs())} short${because}.`;
}
