import {
  ROLES_OF_KIND,
  type ColumnRole,
  type ImportChoices,
  type TableKind,
} from '../../engine/data/dataset/importChoices';
import { cellText, wordKey } from '../cells/cellText';
import { isIsoCurrency } from '../cells/currencyCode';
import { isNumber } from '../cells/parseNumber';
import { currencyPair, isInterestRate } from '../cells/currencyPair';
import { GUESSED, holds, valuesOf, type Column } from './column';
import type { TableStart } from './findTable';
import { kindOf, listsColumn, mayBePositions, MEMBER_WORDS, nativeKind } from './kindOf';
import { guessColumns, labelColumns, withLabels } from './labelColumns';
import { meaningOf } from './meaningOf';
import { proveColumns } from './proveColumns';
import type { Row } from './row';
import { sideBySide } from './sideBySide';
import { vendorOf, type Vendor } from './vendors';

export interface Layout {
  /** Undefined if nothing says what the table holds. */
  readonly kind?: TableKind;
  readonly columns: readonly Column[];
  /** Its headers are the native layout's, whose meaning is fixed. */
  readonly native: boolean;
  readonly vendor?: Vendor;
  /** A column that was taken for the close only because no other could be. */
  readonly presumedClose?: Column;
  /** A column that is read, though another with other figures is named as well. */
  readonly twin?: Column;
}

/** Roles that a kind reads under another name. */
const STAND_INS: Partial<Record<TableKind, Partial<Record<ColumnRole, ColumnRole>>>> = {
  dividends: { amount: 'dividend', close: 'dividend', value: 'dividend' },
  splits: { ratio: 'split', close: 'split', value: 'split' },
  fx: { close: 'rate', value: 'rate' },
  rates: { close: 'rate', value: 'rate' },
  actions: { value: 'amount', dividend: 'amount', split: 'ratio' },
  holdings: { description: 'name', amount: 'value', change: 'ignore' },
  members: { type: 'change' },
};
/** Headers that say more in a table that reads the role than their general meaning does. */
const RECAST: readonly (readonly [ColumnRole, RegExp])[] = [
  ['cusip', /^cusip(number|no|id)?$/],
  ['isin', /^(code)?isin(code|number)?$/],
  ['cik', /^(cik(str|number|code)?|centralindexkey)$/],
  ['detail', /^(?!(date|symbol)$)./],
  ['asset_class', /^(assetclass(ification)?|assetcategory|anlageklasse)$/],
  ['added', MEMBER_WORDS.added],
  ['removed', MEMBER_WORDS.removed],
  ['end_date', MEMBER_WORDS.end],
  ['account_name', /^(account(name|nickname|title)|planname)$/],
];
const MAJOR = /^(USD|EUR|GBP|JPY|CHF|CAD|AUD)$/;

export function isSeriesKind(kind: TableKind | undefined): boolean {
  return kind === 'prices' || kind === 'dividends' || kind === 'splits' || kind === 'fx' || kind === 'rates';
}

function vendorAt(
  headers: readonly string[],
  start: TableStart,
  sample: readonly Row[],
  file: string,
  tickerRow: boolean,
): Vendor | undefined {
  const firstRow = sample[0]?.cells.slice(0, 12).map(cellText).join(',') ?? '';
  return vendorOf(
    headers.map(wordKey).filter(Boolean).join(' '),
    file,
    firstRow,
    tickerRow && start.subheaders.length > 0,
  );
}

/** The same for tables with the same headers, unless they come from vendors who mean different things by them. */
export function fingerprint(start: TableStart, sample: readonly Row[], file: string): string {
  if (!start.header) return `${sample[0]?.cells.length} columns`;
  const vendor = vendorAt(start.header.cells, start, sample, file, true);
  return (vendor ? `${vendor.name}: ` : '') + start.header.cells.map(wordKey).filter(Boolean).join(',');
}

function withChoices(columns: readonly Column[], chosen: ImportChoices['columns']): Column[] {
  const byLabel = new Map(Object.entries(chosen ?? {}));
  const byKey = new Map([...byLabel].map(([label, role]) => [label.toLowerCase(), role]));
  const taken = new Set<string>();
  return columns.map((column) => {
    const label = taken.has(column.label) ? `${column.label} (column ${column.index + 1})` : column.label;
    taken.add(label);
    const role = byLabel.get(label) ?? byKey.get(label.toLowerCase());
    return role ? { ...column, label, role, rank: -1 } : { ...column, label };
  });
}

/** Leaves each role that the kind reads to the one column that names it best. */
function fitToKind(columns: readonly Column[], kind: TableKind, sample: readonly Row[]): Column[] {
  const wanted = ROLES_OF_KIND[kind];
  const recast = columns.map((column): Column => {
    // Beside daily closes, the only fact that is read is the count of shares.
    if (kind === 'prices' && column.role === 'fact' && !/out|cshoc/i.test(column.header))
      return { ...column, role: 'ignore' };
    if (column.rank < 0) return wanted.includes(column.role) ? column : { ...column, role: 'ignore' };
    const [closer] =
      RECAST.find(([role, words]) => wanted.includes(role) && words.test(wordKey(column.header))) ?? [];
    if (closer && (kind === 'members' || column.role !== 'symbol'))
      return { ...column, role: closer, rank: 0 };
    if (kind === 'members' && column === listsColumn(columns, sample))
      return { ...column, role: 'symbol', rank: 0 };
    if (kind === 'members' && MEMBER_WORDS.start.test(wordKey(column.header)))
      return { ...column, role: 'date', rank: 0 };
    if (kind === 'holdings' && /^trade price$/i.test(column.header) && column.rank === Infinity)
      return { ...column, role: 'unit_cost', rank: GUESSED + 1 };
    if (kind === 'dividends' && /^income$/i.test(column.header))
      return { ...column, role: 'dividend', rank: 0 };
    const standIn = STAND_INS[kind]?.[column.role];
    if (standIn) return { ...column, role: standIn, rank: column.rank + 1000 };
    return wanted.includes(column.role) ? column : { ...column, role: 'ignore' };
  });
  const sideBySide = recast.some((column) => column.symbol !== undefined);
  const best = new Map<string, Column>();
  const slotOf = (column: Column): string => `${column.role} ${column.symbol ?? ''}`;
  for (const column of recast) {
    if (column.rank < (best.get(slotOf(column))?.rank ?? Infinity)) best.set(slotOf(column), column);
  }
  return recast.map((column) => {
    const shared =
      ['fact', 'detail', 'capital_gain'].includes(column.role) || (column.role === 'date' && sideBySide);
    if (column.role !== 'ignore' && (shared || best.get(slotOf(column)) === column)) return column;
    const isOwnFact =
      kind === 'facts' ||
      (kind === 'securities' && column.rank === Infinity && holds(sample, column.index, isNumber));
    return { ...column, role: isOwnFact && column.rank >= 0 && column.header !== '' ? 'fact' : 'ignore' };
  });
}

/** Prices whose tickers are currencies or interest rates are those instead. */
function kindByNames(
  kind: TableKind | undefined,
  names: readonly string[],
  wide: boolean,
  name: string,
): TableKind | undefined {
  if ((kind !== 'prices' && kind !== 'fx') || names.length === 0) return kind;
  if (names.every(isInterestRate)) return 'rates';
  if (names.every(currencyPair)) return 'fx';
  // Central banks keep columns for currencies that no longer exist.
  const codes = names.every((each) => /^[A-Z]{3}$/.test(each)) ? names.filter(isIsoCurrency) : [];
  if (wide && codes.length > 0.6 * names.length && codes.some((code) => MAJOR.test(code))) return 'fx';
  return wide && /dividend/i.test(name) ? 'dividends' : kind;
}

function closeByElimination(columns: readonly Column[], sample: readonly Row[]): Column | undefined {
  if (columns.some(({ role }) => role === 'close' || role === 'adjusted_close')) return undefined;
  const spare = columns.filter(
    ({ rank, role, index }) =>
      rank >= 0 && (rank === Infinity || role === 'value') && holds(sample, index, isNumber),
  );
  return spare.length === 1 ? spare[0] : undefined;
}

function twinIn(columns: readonly Column[], sample: readonly Row[]): Column | undefined {
  const valuesIn = ({ index }: Column): string => valuesOf(sample, index).join();
  return columns
    .filter(
      ({ role, rank }) =>
        rank >= 0 && rank < GUESSED && ['close', 'quantity', 'weight', 'rate', 'dividend'].includes(role),
    )
    .find(
      (used, _, all) =>
        all.length < 20 &&
        columns.some(
          (other) =>
            other.role === 'ignore' &&
            other.rank >= 0 &&
            meaningOf(other.header)?.rank === used.rank &&
            meaningOf(other.header)?.role === used.role &&
            other.symbol === used.symbol &&
            valuesIn(other) !== valuesIn(used),
        ),
    );
}

export interface LayoutClues {
  readonly file: string;
  /** The file's, the sheet's and the title's names together. */
  readonly name: string;
  /** The ticker that the user, a title or the file's name gives. */
  readonly symbol?: string;
}

/** Works out what a table holds and what each column is, and lays the user's choices over that. */
export function layoutOf(
  start: TableStart,
  sample: readonly Row[],
  choices: ImportChoices,
  clues: LayoutClues,
): Layout {
  const labelled = start.header ? labelColumns(start.header, start.subheaders, sample) : guessColumns(sample);
  const plain = withChoices(labelled, choices.columns);
  // A table of facts may have a column named close.
  const native =
    /(^| )facts( |\.csv|$)/i.test(clues.name) && plain.some(({ rank }) => rank === Infinity)
      ? undefined
      : nativeKind(plain);
  const has = (role: ColumnRole): boolean => plain.some((column) => column.role === role);
  const oneChosen =
    plain.filter(({ rank, role }) => rank < 0 && role !== 'ignore' && role !== 'date').length === 1;
  const isLong =
    plain.some(({ role, index }) => role === 'symbol' && !holds(sample, index, isNumber)) ||
    has('identifier');
  const mayBeWide =
    start.header && !native && has('date') && !isLong && (!choices.kind || isSeriesKind(choices.kind));
  const spread = mayBeWide ? sideBySide(labelled, start, sample) : undefined;
  const isWide = spread?.every(({ symbol, role }) => symbol === undefined || role === 'close') ?? false;
  const columns = spread && !(isWide && oneChosen) ? withChoices(spread, choices.columns) : plain;

  const owners = [...new Set(columns.flatMap((column) => column.symbol ?? []))];
  const symbolColumn = columns.find((column) => column.role === 'symbol');
  const names =
    owners.length > 0 ? owners : symbolColumn ? valuesOf(sample, symbolColumn.index) : [clues.symbol ?? ''];
  const found =
    owners.length > 0
      ? columns.some(({ role }) => /close/.test(role))
        ? 'prices'
        : 'dividends'
      : kindOf(columns, sample, clues.name);
  const byWords = choices.kind ?? native ?? kindByNames(found, names, isWide, clues.name);
  const mayHold =
    !choices.kind && !native && owners.length === 0 && mayBePositions(byWords, columns, sample, clues.name);
  const proof = byWords === 'holdings' || mayHold ? proveColumns(columns, sample) : undefined;
  const kind = proof?.multipliesOut ? 'holdings' : byWords;

  const presumedClose = kind === 'prices' ? closeByElimination(columns, sample) : undefined;
  const completed = (kind === 'holdings' && proof ? withLabels(proof.columns, sample) : columns).map(
    (column): Column => (column === presumedClose ? { ...column, role: 'close', rank: 0 } : column),
  );
  const fitted = kind && kind !== 'skip' ? fitToKind(completed, kind, sample) : completed;
  return {
    kind,
    columns: fitted,
    twin: proof?.multipliesOut ? undefined : twinIn(fitted, sample),
    native: native !== undefined,
    vendor: native
      ? undefined
      : vendorAt(
          columns.map(({ header }) => header),
          start,
          sample,
          clues.file,
          owners.length > 0,
        ),
    presumedClose,
  };
}
