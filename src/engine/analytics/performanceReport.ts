import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { Series } from '../data/market/marketData';
import { againstBenchmark, type Relative } from './againstBenchmark';
import { monthlyReturns, yearlyReturns, type CalendarReturn } from './calendarReturns';
import { drawdowns, underwater, type Drawdown } from './drawdowns';
import { INVESTED } from './invested';
import { rollingReturns, type RollingReturns } from './rollingReturns';
import { growthOf, periodOf, sliceSeries, type Period } from './series';
import { summarise, type Summary } from './summarise';
import { trailingReturns, type TrailingReturn } from './trailingReturns';

const ROLLING_YEARS = [1, 3, 5];
const DRAWDOWNS_LISTED = 5;
/** A benchmark's last close stands for a week, as it does in weekly data. */
const DAYS_CARRIED = 7;

/** One series' figures. Trailing and rolling returns look back before the period; the rest do not. */
export interface Performance {
  readonly summary: Summary;
  readonly growth: Series;
  readonly underwater: Series;
  readonly drawdowns: readonly Drawdown[];
  readonly trailing: readonly TrailingReturn[];
  readonly years: readonly CalendarReturn[];
  readonly months: readonly CalendarReturn[];
  readonly rolling: readonly RollingReturns[];
}

export interface PerformanceReport {
  readonly own: Performance;
  /** Only where the benchmark covers the whole period, so that like stands beside like. */
  readonly benchmark?: Performance;
  readonly relative?: Relative;
}

export function performanceOf(whole: Series, { from, to }: Period, riskFreeRate: number): Performance {
  const series = sliceSeries(whole, from, to);
  const history = sliceSeries(whole, undefined, to);
  return {
    summary: summarise(series, riskFreeRate),
    growth: growthOf(series, INVESTED),
    underwater: underwater(series),
    drawdowns: drawdowns(series).slice(0, DRAWDOWNS_LISTED),
    trailing: trailingReturns(history),
    years: yearlyReturns(series),
    months: monthlyReturns(series),
    rolling: ROLLING_YEARS.flatMap((years) => rollingReturns(history, years, from) ?? []),
  };
}

/** The benchmark's latest close on each of the days that it covers. */
function onDays(benchmark: Series, allDays: Int32Array): Series {
  const { from, to } = periodOf(benchmark);
  const days = allDays.filter((day) => day >= from && day < to + DAYS_CARRIED);
  return {
    days,
    values: Float64Array.from(days, (day) => benchmark.values[lastOnOrBefore(benchmark.days, day)]),
  };
}

/** An index on weekly prices stands still on most days, and only the others can be set against a daily benchmark. */
function asObserved(series: Series): Series {
  const { days, values } = series;
  const moved = (_: number, k: number): boolean => values[k] !== values[k - 1];
  const observed = days.filter(moved);
  return observed.length * 2 > days.length ? series : { days: observed, values: values.filter(moved) };
}

export function performanceReport(
  whole: Series,
  benchmark: Series | undefined,
  period: Period,
  riskFreeRate: number,
): PerformanceReport {
  const own = performanceOf(whole, period, riskFreeRate);
  if (!benchmark) return { own };
  const { from, to } = own.summary;
  const relative = againstBenchmark(asObserved(sliceSeries(whole, from, to)), benchmark, riskFreeRate);
  const aligned = onDays(benchmark, whole.days);
  const covered = periodOf(aligned);
  if (!(covered.from <= from && covered.to >= to)) return { own, relative };

  const theirs = performanceOf(aligned, period, riskFreeRate);
  const trailing = theirs.trailing.map((figure, k) =>
    figure.from === own.trailing[k].from ? figure : { span: figure.span, annualised: figure.annualised },
  );
  // Its own closes say which year a Saturday's rise is in, and the days between monthly ones say nothing of risk.
  const closes = sliceSeries(benchmark, from, to);
  const { volatility, sharpe, sortino } =
    closes.days.length * 2 < theirs.growth.days.length ? summarise(closes, riskFreeRate) : theirs.summary;
  const summary = { ...theirs.summary, volatility, sharpe, sortino };
  const calendar = { years: yearlyReturns(closes), months: monthlyReturns(closes) };
  return { own, benchmark: { ...theirs, ...calendar, summary, trailing }, relative };
}
