import { Money, toCents, ZERO } from '../account/money';
import type { TradeRules } from '../account/tradeRules';

/** Net gains by term. Losses are negative. */
export interface TermGains {
  readonly shortTerm: Money;
  readonly longTerm: Money;
}

export const NO_GAINS: TermGains = { shortTerm: ZERO, longTerm: ZERO };

/** The most of a net loss that one year's income takes. */
const LOSS_LIMIT = 3000;

export function netOf({ shortTerm, longTerm }: TermGains): Money {
  return shortTerm.plus(longTerm);
}

export function sumOfGains(all: readonly Readonly<Record<keyof TermGains, Money | string>>[]): TermGains {
  return all.reduce<TermGains>(
    (sum, { shortTerm, longTerm }) => ({
      shortTerm: sum.shortTerm.plus(shortTerm),
      longTerm: sum.longTerm.plus(longTerm),
    }),
    NO_GAINS,
  );
}

/** A year's tax on its gains, the two terms netted. That of a net loss is negative. */
export function taxOn(gains: TermGains, rates: TradeRules['taxRates']): Money {
  const net = netOf(gains);
  if (net.lt(0)) return toCents(Money.max(net, -LOSS_LIMIT).times(rates.shortTerm));
  const short = Money.min(Money.max(gains.shortTerm, 0), net);
  return toCents(short.times(rates.shortTerm).plus(net.minus(short).times(rates.longTerm)));
}

/** The loss that a year hands to the next. It keeps its term, and income takes the short-term part first. */
export function carriedForward(gains: TermGains): TermGains {
  const left = Money.min(0, netOf(gains).plus(LOSS_LIMIT));
  const longTerm = Money.max(left, Money.min(0, gains.longTerm));
  return { shortTerm: left.minus(longTerm), longTerm };
}
