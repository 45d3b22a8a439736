import { incomeShare } from '../data/market/corporateAction';
import { indexCurrencyRate } from '../index/calculation/indexCurrency';
import type { IndexRun } from '../index/calculation/indexRun';
import { entriesByPosition } from '../index/results/entriesByPosition';
import { positionIn } from '../index/results/positionIn';
import { yearlyReturns } from './calendarReturns';
import { sliceSeries, type Period } from './series';

export interface YearOfIncome {
  readonly year: number;
  readonly partial: boolean;
  readonly value: number;
}

/** The dividends, before tax, on an amount put into the index at the period's start, if all were paid out. */
export function incomeByYear(run: IndexRun, { from, to }: Period, amount: number): YearOfIncome[] {
  const entriesAt = entriesByPosition(run);
  const usdPerUnit = indexCurrencyRate(run.market, run.book);
  const prices = sliceSeries({ days: run.days, values: (run.underlying ?? run.levels).pr }, from, to);
  const units = amount / prices.values[0];
  return yearlyReturns(prices).map(({ year, partial, ...period }) => {
    const last = positionIn(run, period.to);
    let points = 0;
    for (let position = positionIn(run, period.from) + 1; position <= last; position++) {
      const perPoint = usdPerUnit(run.firstRow + position - 1) * run.divisors.opening.pr[position];
      for (const { event, treatment, cash } of entriesAt(position)) {
        if (event?.type === 'dividend' || treatment === 'as_dividend')
          points += (cash * (event ? incomeShare(event.action) : 1)) / perPoint;
      }
    }
    return { year, partial, value: points * units };
  });
}
