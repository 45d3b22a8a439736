import { isoDate, monthsBefore, parseDay, type Day } from '../../calendar/day';
import { InputError } from '../../InputError';
import { fxAt, lastDayOf, rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import { committeeRuling } from '../review/committee';
import { sameDayReview } from '../../rules/schedule/reviewSchedule';
import { screenTest } from '../review/screenTest';
import { startingList } from '../review/startingList';
import { memberSizes } from '../review/targetWeights';
import { measuresOf } from '../../rules/contradictions';
import type { RuleBook } from '../../rules/ruleBook';
import { counted } from '../../text/numbers';
import type { Warnings } from './Warnings';
import { universeOf } from '../review/universeOf';

export interface RunDates {
  /** The launch, or the next trading day. Without it, the rule book's base date or the first day possible. */
  readonly from?: Day;
  readonly to?: Day;
}

/** In months. */
export function longestWindow(book: RuleBook): number {
  const screens = book.screens.filter(({ off }) => !off);
  return Math.max(
    0,
    ...measuresOf(book).map((measure) =>
      'months' in measure ? measure.months : measure.kind === 'yield' ? 12 : 0,
    ),
    ...screens.flatMap((screen) =>
      screen.kind === 'trading_record' ? screen.windows : screen.kind === 'listed' ? [screen.months] : [],
    ),
    screens.some(({ kind }) => kind === 'dividend_record') ||
      book.schedule.some((rule) => rule.dividendCut !== undefined)
      ? 24
      : 0,
  );
}

function isCovered(market: Market, day: Day, months: number): boolean {
  return (
    market.calendar.tradingDaysThrough(monthsBefore(day, months)) + 1 >=
    market.calendar.tradingDaysThrough(market.days[0])
  );
}

function someoneQualifies(market: Market, book: RuleBook, row: number): boolean {
  const day = market.days[row];
  const list = startingList(market, book, day);
  const isInUniverse = universeOf(book, day);
  const ruling = committeeRuling(market, book, day);
  const tests = book.screens.map((screen) =>
    screenTest(market, book, screen, sameDayReview('launch', day).days),
  );
  const reading = { value: NaN, detail: 0 };
  const passes = (security: Security): boolean => {
    const failed = tests.findIndex((test) => !test(security, false, reading));
    // The screen that stopped one security is the likeliest to stop the next.
    if (failed > 0) tests.unshift(...tests.splice(failed, 1));
    return failed < 0;
  };
  const passed = market.securities.filter((security) => {
    if (!isInUniverse(security) || Number.isNaN(fxAt(market, row, security))) return false;
    const say = ruling?.(security);
    return say ? say === 'include' : (!list || list.has(security.symbol)) && passes(security);
  });
  return memberSizes(market, book, day, passed).some((size) => size > 0);
}

/** Where nothing ever qualifies, the last row, whose review then says which rule is to blame. */
function firstPossibleRow(market: Market, book: RuleBook, lastRow: number): number {
  const months = longestWindow(book);
  let row = 0;
  while (row <= lastRow && !isCovered(market, market.days[row], months)) row++;
  if (row > lastRow) {
    throw new InputError(
      `The rule book looks back ${counted(months, 'month')}, but the prices run only from ${isoDate(market.days[0])} to ${isoDate(market.days[lastRow])}. Import a longer history, or shorten the rules that look back.`,
    );
  }
  while (row < lastRow && !someoneQualifies(market, book, row)) row++;
  return row;
}

/** The market's rows of the launch and of the last day. */
export function rowsOfPeriod(
  market: Market,
  book: RuleBook,
  { from, to }: RunDates,
  warnings: Warnings,
): [first: number, last: number] {
  const range = `the prices run from ${isoDate(market.days[0])} to ${isoDate(lastDayOf(market))}`;
  const launch = from ?? (book.base.date === undefined ? undefined : parseDay(book.base.date));
  const wanted = to === undefined ? market.days.length - 1 : rowOf(market, to);
  if (wanted < 0) throw new InputError(`The end date is before the data: ${range}.`);
  if (wanted >= market.days.length)
    warnings.add(`The index ends with the data, on ${isoDate(lastDayOf(market))}`);
  const last = Math.min(wanted, market.days.length - 1);
  if (launch === undefined) return [firstPossibleRow(market, book, last), last];

  const first = rowOf(market, launch - 1) + 1;
  if (first < 0 || first >= market.days.length)
    throw new InputError(`The index cannot start on ${isoDate(launch)}: ${range}.`);
  if (first > last)
    throw new InputError(`There is no trading day from ${isoDate(launch)} to ${isoDate(to ?? launch)}.`);
  const months = longestWindow(book);
  if (!isCovered(market, market.days[first], months)) {
    warnings.add(
      `The rule book looks back ${counted(months, 'month')}, further than the data goes at the launch`,
    );
  }
  return [first, last];
}
