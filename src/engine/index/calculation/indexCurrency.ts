import type { Market } from '../../data/market/market';
import { measureUnit } from '../../rules/measures/measure';
import type { RuleBook } from '../../rules/ruleBook';
import { walk } from '../../rules/walk';
import type { Warnings } from './Warnings';
import { majorCurrency, tabulateFx } from '../../data/market/exchangeRates';
import { missingFx } from '../../data/market/lookups';

/** Reads USD per unit of the index's currency on a row. */
export function indexCurrencyRate(market: Market, { currency }: RuleBook): (row: number) => number {
  const column = market.currencies.indexOf(currency);
  return (row) => {
    const rate = column < 0 ? NaN : market.fx[row * market.currencies.length + column];
    if (Number.isNaN(rate)) throw missingFx(currency, market.days[row], "the index's currency");
    return rate;
  };
}

/** Data in one foreign currency without its rates can still be calculated, in that currency, if no rule is in dollars. */
export function inOwnCurrency(market: Market, book: RuleBook, warnings: Warnings): [Market, RuleBook] {
  const currency = majorCurrency(market.securities[0].currency);
  if (currency === 'USD' || market.data.fx.has(currency)) return [market, book];
  const isUniform = market.securities.every((security) => majorCurrency(security.currency) === currency);
  const screensInDollars = walk(book).some(
    ({ stage, measure }) => stage !== 'size' && measure && measureUnit(measure) === 'usd',
  );
  if (!isUniform || screensInDollars) return [market, book];

  if (book.currency !== currency)
    warnings.add(
      `There are no exchange rates for ${currency}, so the index is in ${currency}, not ${book.currency}`,
    );
  const atPar = new Map([[currency, { days: market.days.subarray(0, 1), values: Float64Array.of(1) }]]);
  const currencies = [...new Set([...market.currencies, currency])];
  return [
    { ...market, currencies, fx: tabulateFx(atPar, currencies, market.days) },
    { ...book, currency },
  ];
}
