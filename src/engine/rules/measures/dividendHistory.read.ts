import { civilDate, dayOf, monthsBefore, type Day } from '../../calendar/day';
import type { Market, Security } from '../../data/market/market';
import type { MeasureOf } from './composed/measureTree';
import { factReader } from './fact.read';
import { readingOnce, remembered, type ReadMeasure } from './measureReader';

/** The ordinary dividends through a day, the latest first, in that day's shares. */
function payments(
  { eventColumns: { income, split } }: Market,
  { events }: Security,
  day: Day,
): [exDay: Day, amount: number][] {
  const paid: [Day, number][] = [];
  let laterSplits = 1;
  for (const { id, day: exDay } of events.toReversed()) {
    if (exDay > day) continue;
    if (split[id] === 0) paid.push([exDay, income[id] / laterSplits]);
    else laterSplits *= split[id];
  }
  return paid;
}

export const readDividendsPaid: ReadMeasure<MeasureOf['dividends']> = ({ from, to }, { market, day }) =>
  remembered(market, `dividends ${from} ${to} ${day}`, () => {
    const [start, end] = [monthsBefore(day, to), monthsBefore(day, from)];
    return readingOnce(market, (security) =>
      payments(market, security, day).reduce(
        (sum, [exDay, amount]) => (exDay > start && exDay <= end ? sum + amount : sum),
        0,
      ),
    );
  });

/** A smaller rise is the rounding of a dividend after a split. */
const LEAST_RISE = 1e-6;

function yearsInARow(market: Market, security: Security, day: Day, record: 'paid' | 'raised'): number {
  const totals = new Map<number, number>();
  for (const [exDay, amount] of payments(market, security, day)) {
    const { year } = civilDate(exDay);
    totals.set(year, (totals.get(year) ?? 0) + amount);
  }
  const paidIn = (year: number): number => totals.get(year) ?? 0;
  const isWhole = (year: number): boolean => security.firstClose < dayOf(year, 1, 10);
  const counts = (year: number): boolean =>
    record === 'paid'
      ? isWhole(year) && paidIn(year) > 0
      : isWhole(year - 1) && paidIn(year) > paidIn(year - 1) * (1 + LEAST_RISE);
  const last = civilDate(day).year - 1;
  let years = 0;
  while (counts(last - years)) years++;
  return years;
}

export const readDividendYears: ReadMeasure<MeasureOf['dividend_years']> = ({ record }, { market, day }) =>
  remembered(market, `dividend years ${record} ${day}`, () => {
    const stated = factReader(market, `dividend_years_${record}`, day);
    return readingOnce(market, (security) =>
      Number.isNaN(stated(security)) ? yearsInARow(market, security, day, record) : stated(security),
    );
  });
