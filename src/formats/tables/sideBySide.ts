import type { ColumnRole } from '../../engine/data/dataset/importChoices';
import { cellText, wordKey } from '../cells/cellText';
import { isDate } from '../cells/parseDate';
import { isNumber } from '../cells/parseNumber';
import { isCapitalTicker, isTicker, tickerOf } from '../cells/ticker';
import { GUESSED, holds, valuesOf, type Column } from './column';
import type { TableStart } from './findTable';
import { meaningOf, type Meaning } from './meaningOf';
import type { Row } from './row';

const FIELD_ROLES: readonly ColumnRole[] = [
  'close',
  'adjusted_close',
  'volume',
  'dividend',
  'capital_gain',
  'split',
  'ignore',
];
/** Datastream puts a data type after the code, as in @AAPL(P). */
const DATA_TYPES = new Map(
  Object.entries({ P: 'Close', PI: 'Close', UP: 'Unadjusted close', RI: 'Adj Close' }),
);

function fieldOf(text: string): Meaning | undefined {
  const meaning = meaningOf(text);
  return meaning && FIELD_ROLES.includes(meaning.role) ? meaning : undefined;
}

function isPrice(role: ColumnRole | undefined): boolean {
  return role === 'close' || role === 'adjusted_close';
}

function owned(column: Column, symbol: string, header: string): Column {
  const { role, rank } = fieldOf(header) ?? { role: 'ignore', rank: Infinity };
  return { ...column, symbol: tickerOf(symbol), header, role, rank };
}

/** Tickers in one header row and fields in another, either way up. A ticker holds until the next one. */
function underTickerRow(
  columns: readonly Column[],
  rows: readonly Row[],
  sample: readonly Row[],
): Column[] | undefined {
  const valueColumns = columns.filter(
    ({ role, index }) => role !== 'date' && !holds(sample, index, (text) => !isNumber(text)),
  );
  const isValue = new Set(valueColumns.map(({ index }) => index));
  const textsOf = (row: Row): string[] => valueColumns.map((column) => cellText(row.cells[column.index]));
  const fieldCount = (row: Row): number => textsOf(row).filter((text) => fieldOf(text)).length;
  const fields = rows
    .filter((row) =>
      textsOf(row).some((text) => isPrice(fieldOf(text)?.role) || fieldOf(text)?.role === 'dividend'),
    )
    .sort((a, b) => fieldCount(b) - fieldCount(a))[0];
  if (!fields) return undefined;

  const prices = textsOf(fields).filter((text) => isPrice(fieldOf(text)?.role));
  const securities = Math.max(1, prices.filter((text) => wordKey(text) === wordKey(prices[0])).length);
  const namesOf = (row: Row): string[] =>
    row.cells.map((cell, index) => {
      const isCaption =
        columns[index]?.role === 'date' && (meaningOf(cell) || /^(symbols|attributes)$/i.test(cell));
      const isRemark = columns[index]?.role !== 'date' && !isValue.has(index);
      return isCaption || isRemark ? '' : cellText(cell);
    });
  const candidates = rows.filter((row) => {
    const names = namesOf(row).filter(Boolean);
    const onEveryColumn = names.length >= valueColumns.length && names.every(isTicker);
    const isUnits =
      meaningOf(row.cells[0])?.role === 'currency' || names.every((name) => /^(usd|eur|gb[px])$/i.test(name));
    return (
      row !== fields && !isUnits && new Set(names).size === securities && (securities > 1 || onEveryColumn)
    );
  });
  const tickers =
    candidates.find((row) => namesOf(row).filter(Boolean).every(isCapitalTicker)) ?? candidates[0];
  if (!tickers) return undefined;

  const names = namesOf(tickers);
  let symbol = '';
  return columns.map((column) => {
    symbol = names[column.index] || symbol;
    if (column.role === 'date' || !symbol) return column;
    const header = cellText(fields.cells[column.index]);
    return { ...owned(column, symbol, header), label: `${symbol} ${header}`.trim() };
  });
}

/** Splits "AAPL.Close", "Close_AAPL" or "('Close', 'AAPL')" into a ticker and a field. */
function tickerAndField(label: string): [string, string] | undefined {
  const [, code, type] = /^(?:@|U:)?(.+)\((\w+)\)$/.exec(label) ?? [];
  const field = DATA_TYPES.get(type);
  if (field) return [code, field];
  const text = label.replace(/['"()]/g, ' ').trim();
  const cuts = [...text.matchAll(/[\s._,:|-]+/g)].map((gap) => [
    text.slice(0, gap.index),
    text.slice(gap.index + gap[0].length),
  ]);
  const ways = [...cuts, ...cuts.toReversed().map((cut) => cut.toReversed())];
  const [ticker, words] =
    ways.find(
      ([ticker, words]) =>
        isCapitalTicker(ticker) && !/^(USD|EUR|GB[PX]|CHF|JPY|CAD)$/.test(ticker) && fieldOf(words),
    ) ?? [];
  return ticker ? [ticker, words] : undefined;
}

function withCompoundLabels(columns: readonly Column[]): Column[] | undefined {
  const isPlain = ({ rank, header }: Column): boolean => rank < GUESSED && !header.includes('(');
  if (columns.some((column) => isPrice(column.role) && isPlain(column))) return undefined;
  const split = columns.map((column) => {
    const parts =
      !isPlain(column) && column.role !== 'date' && column.header.length < 60
        ? tickerAndField(column.header)
        : undefined;
    return parts ? owned(column, ...parts) : column;
  });
  const named = split.filter((column) => column.symbol !== undefined);
  return named.some((column) => isPrice(column.role)) && named.length >= (columns.length - 1) / 2
    ? split
    : undefined;
}

/** A column of closes for each security. LOW, COST and NAV are tickers here, because their neighbours are. */
function asWide(columns: readonly Column[], sample: readonly Row[]): Column[] | undefined {
  const figures = columns.filter(({ role, header, index }) => {
    const isEmpty = valuesOf(sample, index, 1).length === 0;
    return role !== 'date' && header !== '' && (isEmpty || holds(sample, index, isNumber));
  });
  const strangers = figures.filter((column) => column.rank === Infinity);
  if (strangers.length === 0) return undefined;
  const inCapitals = isCapitalTicker(strangers[0].header);
  const known = figures.filter((column) => column.rank !== Infinity);
  const words = known.filter(
    ({ header, role }) =>
      header.length > 4 ||
      !isTicker(header) ||
      isCapitalTicker(header) !== inCapitals ||
      (isPrice(role) && !/^nav$/i.test(header)),
  );
  const hasRange = [/^high$/i, /^low$/i].every((word) => known.some(({ header }) => word.test(header)));
  if (hasRange || words.some(({ role }) => isPrice(role) || ['dividend', 'split', 'rate'].includes(role)))
    return undefined;
  const [{ header }] = strangers;
  const oneAmongWords = words.length > 0 || known.some(({ role }) => isPrice(role) || !inCapitals);
  if (strangers.length === 1 && (oneAmongWords || /clos|pri[cz]e/i.test(header))) return undefined;
  if (words.length >= strangers.length) return undefined;
  const series = new Set(figures.filter((column) => !words.includes(column)));
  return columns.map((column) => {
    if (series.has(column)) return { ...column, symbol: tickerOf(column.header), role: 'close', rank: 0 };
    return column.role === 'date' ? column : { ...column, role: 'ignore' };
  });
}

/** The columns of a dated table that has its securities side by side, each with its ticker; else undefined. */
export function sideBySide(
  plain: readonly Column[],
  start: TableStart,
  sample: readonly Row[],
): Column[] | undefined {
  const single = start.subheaders.length + start.titles.length === 0;
  if (single && plain.every(({ rank, header }) => rank < GUESSED && !header.includes('('))) return undefined;
  // Each security may bring a column of dates of its own, and a ticker may be a word for dates.
  const columns = plain.map((column): Column => {
    if (holds(sample, column.index, (text) => isDate(text) && (column.role === 'date' || !isNumber(text)))) {
      return { ...column, role: 'date' };
    }
    return column.role === 'date' && column.index > 0 && /^day$/i.test(column.header)
      ? { ...column, role: 'ignore' }
      : column;
  });
  const rows = [...start.titles.slice(-3), ...(start.header ? [start.header] : []), ...start.subheaders];
  const codes = rows.find(
    (row) =>
      row !== start.header &&
      meaningOf(row.cells[0])?.role === 'symbol' &&
      row.cells.length >= columns.length,
  );
  const coded = columns.map((column): Column => {
    const header = codes && column.role !== 'date' ? cellText(codes.cells[column.index]) : '';
    return header ? { ...column, header, role: 'ignore', rank: Infinity } : column;
  });
  const hasFields = columns.some((column) => isPrice(column.role));
  return (
    (rows.length > 1 ? underTickerRow(columns, rows, sample) : undefined) ??
    withCompoundLabels(hasFields ? columns : coded) ??
    asWide(hasFields ? columns : coded, sample)
  );
}
