import { civilDate } from '../engine/calendar/day';
import type { FactRow } from '../engine/data/market/marketData';
import type { Random } from './seededRandom';
import type { History } from './simulateCompany';

/** Each calendar year's ordinary dividends, per share of the first day. */
function dividendsByYear({ actions }: History): Map<number, number> {
  const totals = new Map<number, number>();
  let shares = 1;
  for (const { type, day, ratio = 1, amount = 0 } of actions.toSorted((a, b) => a.day - b.day)) {
    const { year } = civilDate(day);
    if (type === 'split') shares *= ratio;
    else if (type === 'stock_dividend') shares *= 1 + ratio;
    else if (type === 'dividend') totals.set(year, (totals.get(year) ?? 0) + amount * shares);
  }
  return totals;
}

/** A company's accounts and its record of dividends, as known at its first close of each year. */
export function fundamentals(history: History, random: Random): FactRow[] {
  const { company, prices, facts } = history;
  const { days, closes } = prices;
  const { between } = random;
  const paidIn = dividendsByYear(history);
  const firstYear = civilDate(days[0]).year;
  const shares = Number(
    facts.find(({ values }) => 'shares_outstanding' in values)?.values.shares_outstanding ?? 1e8,
  );
  let equity = shares * closes[0] * between(0.2, 0.8);
  const [returnOnEquity, gearing] = [between(0.03, 0.3), Math.max(0, between(-0.1, 1.6))];
  // The record of a company that pays from the start reaches back before the data.
  let paid = paidIn.has(firstYear) || paidIn.has(firstYear + 1) ? Math.floor(between(8, 60)) : 0;
  let raised = Math.floor(paid * between(0.4, 1));
  const rows: FactRow[] = [];
  for (let k = 0, year = firstYear - 1; k < days.length; k++) {
    if (civilDate(days[k]).year === year) continue;
    ({ year } = civilDate(days[k]));
    const [last, before] = [paidIn.get(year - 1) ?? 0, paidIn.get(year - 2) ?? 0];
    // The first year is only partly in the data.
    if (year > firstYear + 1) [paid, raised] = [last > 0 ? paid + 1 : 0, last > before ? raised + 1 : 0];
    const income = equity * returnOnEquity * between(0.6, 1.4);
    equity += income / 3;
    rows.push({
      day: days[k],
      symbol: company.record.symbol,
      values: {
        net_income: Math.round(income),
        operating_cash_flow: Math.round(income * between(1.1, 1.8)),
        equity: Math.round(equity),
        debt: Math.round(equity * gearing),
        dividend_years_paid: paid,
        dividend_years_raised: raised,
      },
    });
  }
  return rows;
}
