import { isoDate } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import { VARIANTS, type RuleBook } from '../../rules/ruleBook';
import { Calculation } from './Calculation';
import { everHeld, warnOfGaps } from './dataWarnings';
import { inOwnCurrency } from './indexCurrency';
import type { IndexRun } from './indexRun';
import { rowsOfPeriod, type RunDates } from './period';
import { Warnings } from './Warnings';

/** Runs a valid rule book on a market. Throws an InputError that names the cause if it cannot. */
export function calculateIndex(onMarket: Market, ruleBook: RuleBook, period: RunDates = {}): IndexRun {
  const warnings = new Warnings();
  const [market, book] = inOwnCurrency(onMarket, ruleBook, warnings);
  const [firstRow, lastRow] = rowsOfPeriod(market, book, period, warnings);
  const calculation = new Calculation(market, book, firstRow, lastRow, warnings);
  let end = firstRow + 1;
  while (end <= lastRow && calculation.value > 0 && calculation.advance(end)) end++;
  if (end <= lastRow)
    warnings.add(
      `The index ends on ${isoDate(market.days[end - 1])}, because it has nothing of value left to hold`,
    );

  const { reviews, books } = calculation;
  const held = everHeld(market, reviews, books.journal);
  warnOfGaps(market, book, reviews, held, warnings);
  const onlyGross = held.some(({ totalReturnOnly }) => totalReturnOnly);
  return {
    market,
    book,
    firstRow,
    days: market.days.slice(firstRow, end),
    ...calculation.divisors.series(end - firstRow),
    variants: onlyGross ? ['gtr'] : VARIANTS,
    headline: onlyGross ? 'gtr' : book.headline,
    reviews,
    ...books,
    warnings: [...market.warnings, ...warnings.lines()],
  };
}
