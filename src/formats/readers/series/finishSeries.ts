import { isoDate, weekdayOf, type Day } from '../../../engine/calendar/day';
import type { ColumnRole } from '../../../engine/data/dataset/importChoices';
import type { FactRow, Series } from '../../../engine/data/market/marketData';
import { shortList } from '../../../engine/text/lists';
import type { TableContent } from '../tableReader';
import { valuesOf } from '../../tables/column';
import type { DateCode } from '../../tables/DateColumn';
import type { OpenTable } from '../../tables/OpenTable';
import { currencyPair, isInterestRate } from '../../cells/currencyPair';
import type { SortedColumns } from './DailyColumns';
import { exchangeRatesOf } from './exchangeRates';
import type { Dividend, History, Split } from './history';
import { withSpinOffs } from './proveDividends';
import type { Gathered } from './SeriesColumns';

function reportClashes(table: OpenTable, symbol: string, { days, clashes }: SortedColumns): void {
  if (clashes.length === 0) return;
  const [{ day, line, values }] = clashes;
  const clash = `${symbol} has two different figures for ${isoDate(day)}, ${values.join(' and ')}`;
  if (table.layout.native) table.fail(line, `${clash}.`);
  if (clashes.length > 1 + days.length / 20) {
    table.fail(
      line,
      `${clash}, and more like it. The rows may be within the day, or of several securities.`,
      'columns',
    );
  }
  table.warn(`${clash}. The later row${line ? `, line ${line},` : ''} is used.`);
}

/** Dates a series' dividends or splits. A download may have a row twice, and its action still happened once. */
function withoutRepeats<T extends Dividend | Split>(
  table: OpenTable,
  symbol: string,
  actions: readonly T[],
  dayOf: (code: DateCode) => Day,
): T[] {
  const seen = new Set<string>();
  return actions.flatMap((action) => {
    const day = dayOf(action.day);
    const key =
      'ratio' in action
        ? `${day} ${action.ratio}`
        : `${day} ${action.amount} ${action.special} ${action.capitalGain}`;
    if (seen.size < seen.add(key).size) return { ...action, day };
    table.warn(
      `the ${'ratio' in action ? 'split' : 'dividend'} of ${symbol} on ${isoDate(day)} is listed twice, and counted once.`,
    );
    return [];
  });
}

function warnOfUnpricedRows(table: OpenTable, all: readonly Gathered[]): void {
  const unpriced = [...new Set(all.map(({ from }) => from.unpriced))].filter(({ count }) => count > 0);
  if (unpriced.length === 0) return;
  const count = unpriced.reduce((sum, each) => sum + each.count, 0);
  const where =
    count > 1
      ? `${count} closes, the first on line ${unpriced[0].line}, are`
      : `the close on line ${unpriced[0].line} is`;
  table.warn(`${where} blank or 0, and taken to mean no trade that day.`);
}

function warnOfDates(table: OpenTable, days: Int32Array): void {
  if (table.layout.native || days.length < 6) return;
  const recent = [...days.subarray(-60)];
  const gaps = recent.slice(1).map((day, at) => day - recent[at]);
  if (gaps.filter((gap) => gap > 4).length > 0.8 * gaps.length) {
    table.warn(
      'its closes are not daily. Weekly and monthly bars are often dated at the start of their period, so download daily closes if you can.',
    );
  } else if (
    recent.filter((day) => weekdayOf(day) === 0).length > 1 &&
    recent.every((day) => weekdayOf(day) !== 5)
  ) {
    table.warn(
      'it has closes on Sundays and none on Fridays, so a time zone may have moved its dates by a day.',
    );
  }
}

/** An index of total return, from daily returns. It starts again after a day without one. */
function compounded(returns: Float64Array, closes: Float64Array): Float64Array {
  const index = closes.slice();
  for (let at = 1; at < index.length; at++) {
    index[at] = index[at - 1] * (returns[at] > -1 ? 1 + returns[at] : closes[at] / closes[at - 1]);
  }
  return index;
}

function splitsInFactors(days: Int32Array, factors: Float64Array): Split[] {
  return [...days].flatMap((day, at) => {
    const ratio = factors[at - 1] / factors[at];
    return ratio > 0 && ratio < Infinity && Math.abs(ratio - 1) > 1e-4
      ? { day, ratio: Number(ratio.toPrecision(6)) }
      : [];
  });
}

function changesOfShares(symbol: string, days: Int32Array, counts: Float64Array): FactRow[] {
  return [...days].flatMap((day, at) =>
    counts[at] > 0 && counts[at] !== counts[at - 1]
      ? { day, symbol, values: { shares_outstanding: counts[at] } }
      : [],
  );
}

/** Rates are stored as fractions. Outside the native layout they come in per cent, with or without the sign. */
function asFractions(table: OpenTable, gathered: Gathered, { days, values }: Series): Series {
  const signed = valuesOf(table.sample, gathered.from.close?.column.index ?? -1).some((text) =>
    text.includes('%'),
  );
  if (table.layout.native || signed) return { days, values };
  return { days, values: values.map((rate) => Number((rate / 100).toPrecision(15))) };
}

/** Sorts each series, and files it under closes, exchange rates or interest rates. */
export function finishSeries(
  table: OpenTable,
  all: readonly Gathered[],
  dayOf: (code: DateCode) => Day,
): TableContent {
  const { kind, native } = table.layout;
  const byName = kind === 'prices' && !native && !table.choices.kind;
  const histories: History[] = [];
  const facts: FactRow[][] = [];
  const [fx, rates] = [new Map<string, Series>(), new Map<string, Series>()];
  const empty: string[] = [];

  for (const gathered of all) {
    const { symbol, name, currency, from } = gathered;
    const sorted = gathered.figures.sorted(dayOf);
    const { days, columns } = sorted;
    const dividends = withoutRepeats(table, symbol, gathered.dividends, dayOf);
    const listed = withoutRepeats(table, symbol, gathered.splits, dayOf);
    reportClashes(table, symbol, sorted);
    if (days.length + dividends.length + listed.length === 0) {
      empty.push(symbol);
      continue;
    }
    table.symbols.add(symbol);
    for (const { day } of [...dividends, ...listed]) table.covers(day);
    for (const day of [...days.subarray(0, 1), ...days.subarray(-1)]) table.covers(day);

    const [closes] = columns;
    if (kind === 'fx' || (byName && currencyPair(symbol))) fx.set(symbol, { days, values: closes });
    else if (kind === 'rates' || (byName && isInterestRate(symbol))) {
      rates.set(symbol, asFractions(table, gathered, { days, values: closes }));
    } else {
      const extra = (role: ColumnRole): Float64Array | undefined => {
        const at = from.extras.findIndex(({ column }) => column.role === role);
        return at < 0 ? undefined : columns[columns.length - from.extras.length + at];
      };
      const [returns, factors, shares] = [extra('total_return'), extra('split_factor'), extra('fact')];
      const volumes = from.volume ? columns[1] : new Float64Array(days.length).fill(NaN);
      const adjusted = extra('adjusted_close') ?? (returns && compounded(returns, closes));
      const splits = factors && !table.column('split') ? splitsInFactors(days, factors) : listed;
      if (shares) facts.push(changesOfShares(symbol, days, shares));
      histories.push(
        withSpinOffs({
          table,
          symbol,
          name,
          currency,
          series: { days, closes, volumes },
          adjusted,
          dividends,
          splits,
        }),
      );
    }
  }
  warnOfUnpricedRows(table, all);
  if (histories.length > 0) warnOfDates(table, histories[0].series.days);
  if (empty.length > 0 && table.rows > 0) table.warn(`it has no figures for ${shortList(empty)}.`);
  const exchange = fx.size > 0 ? exchangeRatesOf(table, fx) : undefined;
  return {
    histories,
    crossRates: exchange?.crossRates,
    data: { fx: exchange?.fx, rates, facts: facts.flat() },
  };
}
