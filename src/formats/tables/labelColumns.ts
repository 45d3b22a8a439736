import type { ColumnRole } from '../../engine/data/dataset/importChoices';
import { cellText, wordKey } from '../cells/cellText';
import { isDate } from '../cells/parseDate';
import { isNumber } from '../cells/parseNumber';
import { detached } from '../cells/remembered';
import { isCapitalTicker, isTicker } from '../cells/ticker';
import { GUESSED, holds, valuesOf, type Column } from './column';
import { meaningOf } from './meaningOf';
import type { Row } from './row';

/** For a role that no header names outright, a header that has one of these among other words. */
const LOOSE_WORDS: readonly (readonly [ColumnRole, RegExp])[] = [
  ['symbol', /\b(ticker|symbol)\b/i],
  ['adjusted_close', /^adj(usted|\.)? clos(e|ing)\b/i],
  [
    'close',
    /^(official |daily |trade )?clos(e|ing)\b|^(last|latest|current|market|mkt)\b.* price$|^price \w{3}$/i,
  ],
  ['quantity', /\b(quantity|qty|shares held|(number|no\.?|#) of (shares|units))\b/i],
  ['value', /\b(market|mkt|current) val(ue)?\b/i],
  [
    'weight',
    /\bweight(ing)?\b|^(%|percent(age)?|pct) (of )?(the )?(total )?(net assets|fund|portfolio|acct)/i,
  ],
];
const OTHER_MEANING =
  /change|chg|prev|prior|gain|loss|underlying|parent|fund ticker|benchmark|active|date|time|bid|ask|yield|week|local|% of mark/i;

const OF_ACCOUNT = /acc(oun)?t|owner|client|plan\b|type|term|period|status|currency/i;

function widthOf(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cellText(cell) !== '') + 1;
}

function withRole(columns: Column[], column: Column | undefined, role: ColumnRole): void {
  if (column) columns[column.index] = { ...column, role, rank: GUESSED };
}

function fromLooseWords(columns: Column[]): void {
  for (const [role, words] of LOOSE_WORDS) {
    if (columns.some((column) => column.role === role)) continue;
    const matches = columns.filter(
      ({ rank, header }) => rank === Infinity && words.test(header) && !OTHER_MEANING.test(header),
    );
    if (matches.length === 1) withRole(columns, matches[0], role);
  }
}

/** What the values show where the headers say nothing, or the wrong thing. */
function fromValues(columns: Column[], sample: readonly Row[]): void {
  const has = (...roles: ColumnRole[]): boolean => columns.some((column) => roles.includes(column.role));
  // Beside positions or daily closes, an ex-dividend date is a detail and not the row's date.
  const dates = columns.filter((column) => column.role === 'date');
  if (has('quantity', 'weight', 'market_cap') || (has('close') && (dates.length > 1 || has('name')))) {
    for (const column of dates) if (/^ex[^c]/i.test(column.header)) withRole(columns, column, 'ignore');
  }
  if (!has('date')) {
    // The first header is often a caption for the rows above, such as "Price" or "Code".
    const dated = columns
      .slice(0, has('quantity', 'weight', 'market_cap') ? 1 : 2)
      .find(({ index, rank, role }) =>
        rank === Infinity
          ? holds(sample, index, isDate)
          : index === 0 &&
            role !== 'acquired' &&
            !(role === 'symbol' && (has('quantity') || valuesOf(sample, index).some(isCapitalTicker))) &&
            holds(sample, index, (text) => isDate(text) && !isNumber(text)),
      );
    withRole(columns, dated, 'date');
  }
  if (!has('symbol')) {
    const isCode = (text: string): boolean => isCapitalTicker(text) && !/^[A-Z\d]{7,}$/.test(text);
    const coded = columns.find(({ index, role, rank, header }) => {
      const open =
        role === 'identifier' ||
        /^(stock|security|holding|name|company)$/i.test(header) ||
        (rank === Infinity && index < 2 && !OF_ACCOUNT.test(header));
      return open && holds(sample, index, isCode);
    });
    withRole(columns, coded, 'symbol');
  }
}

/** A column for each header, with the role that its words suggest. */
export function labelColumns(header: Row, subheaders: readonly Row[], sample: readonly Row[]): Column[] {
  // A blank header counts only where the file has a cell for it: figures past the last are a fault of their row.
  let width = widthOf(header.cells);
  for (const row of sample.slice(0, 5))
    width = Math.max(width, Math.min(widthOf(row.cells), header.cells.length));
  const columns = header.cells.slice(0, width).map((cell, index): Column => {
    const text = detached(cellText(cell))
      .replace(/\s+/g, ' ')
      .replace(/^# */, index === 0 ? '' : '$&');
    const { role, rank } = meaningOf(text) ?? { role: 'ignore', rank: Infinity };
    const misfit = role === 'quantity' && wordKey(text) === 'position' && !holds(sample, index, isNumber);
    return { index, label: text || `Column ${index + 1}`, header: text, role: misfit ? 'name' : role, rank };
  });
  // Only a table of rates is keyed by its series. Beside closes it is a market segment.
  if (!columns.some(({ role }) => role === 'rate'))
    withRole(
      columns,
      columns.find(({ header }) => /^series$/i.test(header)),
      'ignore',
    );
  const named = (cells: readonly string[]): Column | undefined =>
    columns.find(({ index }) => meaningOf(cells[index] ?? '')?.role === 'date');
  if (!named(header.cells))
    withRole(columns, subheaders.map(({ cells }) => named(cells)).find(Boolean), 'date');
  fromLooseWords(columns);
  fromValues(columns, sample);
  return columns;
}

/** A table of positions needs a column that says what each is. Failing a header for it, its first column of words does. */
export function withLabels(found: readonly Column[], sample: readonly Row[]): Column[] {
  const columns = [...found];
  const has = (...roles: ColumnRole[]): boolean => columns.some(({ role }) => roles.includes(role));
  const spare = columns.filter(({ rank, header }) => rank === Infinity && !OF_ACCOUNT.test(header));
  const isPhrase = (text: string): boolean => /\p{L}{2}/u.test(text) && !isNumber(text) && !isDate(text);
  const varies = ({ index }: Column): boolean =>
    sample.length < 3 || new Set(valuesOf(sample, index)).size > 1;
  const isCode = (text: string): boolean => /^[A-Z][A-Z\d./]*$/.test(text);
  if (!has('symbol', 'identifier', 'name', 'description'))
    withRole(
      columns,
      spare.slice(0, 1).find((column) => holds(sample, column.index, isCode) && varies(column)),
      'symbol',
    );
  if (!has('name', 'description')) {
    const named = spare.filter(({ header }) => /name|descr/i.test(header) || !has('symbol', 'acquired'));
    withRole(
      columns,
      named.find(
        (column) =>
          columns[column.index] === column && holds(sample, column.index, isPhrase) && varies(column),
      ),
      'name',
    );
  }
  if (!has('account'))
    withRole(
      columns,
      columns.find(({ rank, header }) => rank === Infinity && /^account desc/i.test(header)),
      'account',
    );
  return columns;
}

const NUMBERS_AFTER_DATE: Readonly<Record<number, readonly ColumnRole[]>> = {
  1: ['close'],
  2: ['close', 'volume'],
  4: ['ignore', 'ignore', 'ignore', 'close'],
  5: ['ignore', 'ignore', 'ignore', 'close', 'volume'],
};

function looksLikeWeights(sample: readonly Row[], index: number): boolean {
  const values = valuesOf(sample, index, sample.length);
  const sum = values.reduce((total, text) => total + parseFloat(text.replace(',', '.')), 0);
  return values.some((text) => text.includes('%')) || Math.abs(sum - 1) < 0.01 || Math.abs(sum - 100) < 0.5;
}

/** Columns for figures that have no header, with roles guessed from their values. */
export function guessColumns(sample: readonly Row[]): Column[] {
  const width = Math.max(...sample.slice(0, 50).map((row) => widthOf(row.cells)));
  const columns = Array.from({ length: width }, (_, index): Column => {
    return { index, label: `Column ${index + 1}`, header: '', role: 'ignore', rank: Infinity };
  });
  const first = (test: (text: string) => boolean): Column | undefined =>
    columns.find((column) => column.role === 'ignore' && holds(sample, column.index, test));
  const date = first(isDate);
  withRole(columns, date, 'date');
  withRole(
    columns,
    first((text) => isTicker(text) && !isNumber(text)),
    'symbol',
  );
  const numbers = columns.filter(
    (column) => column.role === 'ignore' && holds(sample, column.index, isNumber),
  );
  if (date) NUMBERS_AFTER_DATE[numbers.length]?.forEach((role, at) => withRole(columns, numbers[at], role));
  else if (numbers[0])
    withRole(columns, numbers[0], looksLikeWeights(sample, numbers[0].index) ? 'weight' : 'quantity');
  return columns;
}
