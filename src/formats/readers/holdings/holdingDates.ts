import { isoDate, type Day } from '../../../engine/calendar/day';
import { quote } from '../../cells/cellText';
import type { Column } from '../../tables/column';
import { DateColumn } from '../../tables/DateColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { boughtCell } from './foldLots';
import type { HoldingCells } from './HoldingCells';
import type { HeldRow } from './sortRows';

/** Undefined where a cell has a word, such as "Various". */
export function daysIn(
  table: OpenTable,
  rows: readonly HeldRow[],
  cellOf: (row: Row) => string | undefined,
  label: string,
): (Day | undefined)[] {
  const dates = new DateColumn(table);
  const codes = rows.map(({ row }) => {
    const text = cellOf(row) ?? '';
    if (!/[1-9]/.test(text)) return undefined;
    return (
      dates.code(text, row.line) ??
      table.fail(row.line, `${quote(text)} under ${quote(label)} is not a date.`)
    );
  });
  const dayOf = dates.settle(false);
  return codes.map((code) => (code === undefined ? undefined : dayOf(code)));
}

function varyingDates(cells: HoldingCells, rows: readonly HeldRow[]): Column | undefined {
  const dates = new Set(rows.flatMap(({ row }) => cells.words(row, 'date') ?? []));
  return dates.size > 1 ? cells.table.column('date') : undefined;
}

function hasCosts(cells: HoldingCells): boolean {
  return cells.has('cost') || cells.has('unit_cost');
}

/** Beside costs, a plain date column holds the days of purchase if its dates differ. */
export function datesAreOfPurchase(cells: HoldingCells, rows: readonly HeldRow[]): boolean {
  const date = hasCosts(cells) && !cells.has('acquired') ? varyingDates(cells, rows) : undefined;
  return date !== undefined && !/as.?of|pric|nav|report|position|holding|valu/i.test(date.header);
}

/** The day each lot was bought. */
export function acquiredDays(cells: HoldingCells, rows: readonly HeldRow[]): (Day | undefined)[] {
  const role = datesAreOfPurchase(cells, rows) ? 'date' : 'acquired';
  const cellOf = (row: Row): string | undefined =>
    role === 'date' ? cells.words(row, role) : boughtCell(cells, row);
  return daysIn(cells.table, rows, cellOf, cells.table.column(role)?.label ?? '');
}

/** Holdings of several days, one below another, must not be added up. */
export function latestSnapshot(cells: HoldingCells, rows: readonly HeldRow[]): readonly HeldRow[] {
  const { table } = cells;
  const date = varyingDates(cells, rows);
  const held = rows.map(({ row }) => `${cells.words(row, 'account')} ${cells.label(row)}`);
  if (!date || new Set(held).size === held.length) return rows;
  const days = daysIn(table, rows, (row) => cells.words(row, 'date'), date.label);
  const latest = days.reduce((last: number, day) => Math.max(last, day ?? last), -Infinity);
  const current = new Set(held.filter((_, at) => days[at] === latest));
  const earlier = new Set(held.filter((_, at) => days[at] !== latest));
  // Lots of one security are all valued at today's price. Each day's holdings have that day's.
  const priceOf = ({ row }: HeldRow): string =>
    (cells.trial(row, 'value') / cells.trial(row, 'quantity') || cells.trial(row, 'close')).toPrecision(3);
  const repriced = new Set(rows.map((each, at) => `${held[at]} ${priceOf(each)}`)).size > new Set(held).size;
  const recurs = current.size > 1 && [...current].filter((key) => earlier.has(key)).length > current.size / 2;
  if (
    hasCosts(cells)
      ? !(recurs && repriced)
      : !cells.has('weight') && !(recurs && (repriced || cells.has('value')))
  ) {
    const doubt =
      'A ticker comes on several dates. Its rows are added up as lots, but may be trades or the holdings of different days.';
    if (!table.choices.kind && !hasCosts(cells)) table.ask('kind', doubt, true);
    return rows;
  }
  if (latest === -Infinity) return rows;
  table.warn(`it has holdings of several days, and only those of the latest, ${isoDate(latest)}, are read.`);
  return rows.filter((_, at) => days[at] === latest);
}
