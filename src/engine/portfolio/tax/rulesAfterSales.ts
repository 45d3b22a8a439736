import type { Day } from '../../calendar/day';
import { Money } from '../money';
import type { TradeRules } from '../portfolio';
import { realisedInYearOf, type DatedTrades } from './realisedGains';
import { recentLossSales } from './washSales';

/**
 * The rules with the gains budget cut to what this year's sales have left of it. The budget counts on recent
 * losses, which a wash sale would undo, so those securities are not bought.
 */
export function rulesAfterSales(rules: TradeRules, history: readonly DatedTrades[], day: Day): TradeRules {
  if (rules.gainsBudget === undefined) return rules;
  const used = realisedInYearOf(day, history);
  return {
    ...rules,
    gainsBudget: Money.max(0, used.neg().plus(rules.gainsBudget)).toFixed(),
    doNotBuy: [...rules.doNotBuy, ...recentLossSales(history, day).keys()],
  };
}
