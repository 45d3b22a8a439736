import type { Day } from '../../../engine/calendar/day';
import { SEGMENT_AXES, type FactRow, type SegmentRevenue } from '../../../engine/data/market/marketData';
import { quote, wordKey } from '../../cells/cellText';
import type { Column } from '../../tables/column';
import { DateColumn } from '../../tables/DateColumn';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { datedReader, defined, wordsIn, type DatedRecord, type TableReader } from '../tableReader';

const SOURCES = ['company facts', 'submissions'] as const;

export function headed(table: OpenTable, header: string): Column {
  return (
    table.layout.columns.find((column) => wordKey(column.header) === wordKey(header)) ??
    table.fail(table.origin.headerLine, `it has no column headed ${quote(header)}.`, 'kind')
  );
}

function wordsUnder(table: OpenTable, header: string): (row: Row) => string {
  const column = headed(table, header);
  return (row) => wordsIn(row, column) ?? table.fail(row.line, `the ${header} is missing.`);
}

function numbersUnder(table: OpenTable, header: string): (row: Row) => number {
  const numbers = new NumberColumn(table, headed(table, header), 0);
  return (row) => {
    const value = numbers.value(row);
    return Number.isNaN(value) ? table.fail(row.line, `the ${header} is missing.`) : value;
  };
}

function daysUnder(table: OpenTable, header: string, records: readonly DatedRecord[]): Day[] {
  const [dates, words] = [new DateColumn(table), wordsUnder(table, header)];
  const codes = records.map(
    ({ row }) =>
      dates.code(words(row), row.line) ?? table.fail(row.line, `${quote(words(row))} is not a date.`),
  );
  return codes.map(dates.settle());
}

/** Reads `fact_origins.csv`. Its rows have no values: those of `facts.csv` join them. */
export function originsReader(table: OpenTable): TableReader {
  const [fact, form, note] = [wordsUnder(table, 'fact'), wordsUnder(table, 'form'), headed(table, 'note')];
  const source = table.layout.columns.find(({ header }) => wordKey(header) === 'source');
  return datedReader(table, (records) => {
    const [periods, filed] = [daysUnder(table, 'period', records), daysUnder(table, 'filed', records)];
    const facts = records.map(({ row, day, symbol }, at): FactRow => {
      const origin = defined({
        form: form(row),
        period: periods[at],
        filed: filed[at],
        note: wordsIn(row, note),
        source: SOURCES.find((each) => source && each === wordsIn(row, source)),
      });
      return { day, symbol, values: {}, origins: { [fact(row)]: origin } };
    });
    return { data: { facts } };
  });
}

export function segmentsReader(table: OpenTable): TableReader {
  const [form, axis, name, currency] = ['form', 'axis', 'segment', 'currency'].map((each) =>
    wordsUnder(table, each),
  );
  const [revenue, total, breakdown] = ['revenue', 'total', 'breakdown'].map((each) =>
    numbersUnder(table, each),
  );
  const [partOf, countsFor] = [headed(table, 'part_of'), headed(table, 'counts_for')];
  return datedReader(table, (records) => {
    const periods = daysUnder(table, 'period', records);
    const segments = records.map(({ row, day, symbol }, at): SegmentRevenue => {
      if (total(row) <= 0) table.fail(row.line, 'the total must be above 0.');
      return defined({
        day,
        symbol,
        form: form(row),
        period: periods[at],
        axis:
          SEGMENT_AXES.find((each) => each === wordKey(axis(row))) ??
          table.fail(row.line, `${quote(axis(row))} is not an axis (${SEGMENT_AXES.join(', ')}).`),
        name: name(row),
        revenue: revenue(row),
        total: total(row),
        currency: currency(row),
        breakdown: breakdown(row) > 1 ? breakdown(row) : undefined,
        partOf: wordsIn(row, partOf),
        countsFor: wordsIn(row, countsFor)?.split(/[\s,;]+/),
      });
    });
    return { data: { segments } };
  });
}
