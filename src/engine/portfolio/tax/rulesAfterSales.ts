import type { Day } from '../../calendar/day';
import { total } from '../account/money';
import type { TradeRules } from '../account/portfolio';
import { realisedGains, tradesInYearOf, type DatedTrades } from './realisedGains';
import { recentLossSales } from './washSales';

/**
 * The rules with the gains budget cut to what this year's sales have left of it. The budget counts on recent
 * losses, which a wash sale would undo, so those securities are not bought.
 */
export function rulesAfterSales(rules: TradeRules, history: readonly DatedTrades[], day: Day): TradeRules {
  if (rules.gainsBudget === undefined) return rules;
  const sales = tradesInYearOf(day, history).filter(({ gain }) => gain);
  // Gains count before fees, or each rebalance's fees would make room for another.
  const used = realisedGains(sales).net.plus(total(sales.map(({ fee }) => fee)));
  return {
    ...rules,
    gainsBudget: used.neg().plus(rules.gainsBudget).toFixed(),
    doNotBuy: [...rules.doNotBuy, ...recentLossSales(history, day).keys()],
  };
}
