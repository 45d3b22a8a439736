import { centsText, total, ZERO } from '../account/money';
import type { Trade } from '../account/portfolio';
import type { TradeRequest } from '../planning/tradeRequest';
import { disallowedBy, realisedGains } from '../tax/realisedGains';
import { TAXABLE_ALONE } from '../tax/taxContext';
import { carriedForward, netOf, sumOfGains, taxOn, type TermGains } from '../tax/taxOn';
import type { Gains } from './tradeList';

export function gainsOf(
  trades: readonly Trade[],
  { rules, day, tax = TAXABLE_ALONE }: Pick<TradeRequest, 'rules' | 'day' | 'tax'>,
): Gains {
  const { year, deferred } = tax;
  const gains = realisedGains(trades, day);
  const after = sumOfGains([
    year,
    realisedGains(deferred ? trades.filter(({ washes }) => washes) : trades, day),
  ]);
  const added = (whole: TermGains): string =>
    centsText(taxOn(whole, rules.taxRates).minus(taxOn(year, rules.taxRates)));
  const lots = trades.flatMap((trade) => trade.lots ?? []).filter(({ acquired }) => acquired === undefined);
  const undated = deferred ? ZERO : total(lots.flatMap(({ gain = 0, disallowed = 0 }) => [gain, disallowed]));
  const taxIfLong = added(sumOfGains([after, { shortTerm: undated.neg(), longTerm: undated }]));
  return {
    shortTerm: centsText(gains.shortTerm),
    longTerm: centsText(gains.longTerm),
    net: centsText(gains.net),
    tax: added(after),
    ...(taxIfLong !== added(after) && { taxIfLong }),
    disallowed: centsText(disallowedBy(trades)),
    carriedForward: centsText(netOf(carriedForward(after)).abs()),
    deferred,
  };
}
