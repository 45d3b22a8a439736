import { cellText, isMissing, quote } from '../../cells/cellText';
import { isDate } from '../../cells/parseDate';
import { isNumber, parseFigure } from '../../cells/parseNumber';
import { isCapitalTicker, isTicker } from '../../cells/ticker';
import { isSum } from '../../tables/arithmetic';
import { filledCells } from '../../tables/findTable';
import { saleColumn } from '../../tables/kindOf';
import type { Row } from '../../tables/row';
import { linesText } from '../../cells/linesText';
import { wordsIn } from '../tableReader';
import { isCashLabel } from './assetKind';
import type { HoldingCells } from './HoldingCells';
import { accountIn, assetClassIn, isTotalLabel } from './labels';
import { amountsBesideLabels, isAside } from './statedAmounts';
import type { StatedAmount } from './tableHoldings';

/** A row that is a position or one of its lots, with what the rows above say of it. */
export interface HeldRow {
  readonly row: Row;
  readonly block: number;
  readonly account?: string;
  readonly section?: string;
  /** For a lot, the row that names its security. */
  readonly position?: Row;
  /** A part of a fund that its file gives only a weight. */
  readonly isUnnamed?: boolean;
}

const SIZES = ['quantity', 'value', 'weight'] as const;
const COUNTED_AHEAD = 2000;

export function hasSize(cells: HoldingCells, row: Row): boolean {
  return SIZES.some((role) => isNumber((cells.words(row, role) ?? '').replace(/^</, '')));
}

/** A ticker with no figure beside it: a member of a list, a holding without a weight, or the head of some lots. */
export function isBareHolding(cells: HoldingCells, row: Row): boolean {
  const symbol = cells.words(row, 'symbol');
  if (symbol === undefined || isTotalLabel(symbol)) return false;
  if (!SIZES.some((role) => cells.has(role))) return isTicker(symbol);
  return (
    isCapitalTicker(symbol) && row.cells.length > 1 && (filledCells(row).length > 1 || !cells.has('value'))
  );
}

function totalLabel(cells: HoldingCells, row: Row): string | undefined {
  const symbol = cells.words(row, 'symbol');
  if (symbol && isTicker(symbol) && !isTotalLabel(symbol)) return undefined;
  const label = [symbol ?? '', ...filledCells(row).slice(0, 3)].find(isTotalLabel);
  // "Total Bond Market" with a quantity and a price is a fund.
  const isFund = cells.multipliesOut(row) && /^total \w+ \w/i.test(label ?? '');
  return isFund ? undefined : label;
}

/** Whether a row that has only a value is the sum of the rows next to it, going up (−1) or down (1). */
function sumsNeighbours(
  cells: HoldingCells,
  rows: readonly Row[],
  at: number,
  step: number,
  isSummary: (row: Row) => boolean,
): boolean {
  const role = (['value', 'weight'] as const).find((each) => cells.has(each)) ?? 'quantity';
  const total = cells.trial(rows[at], role);
  const label = cells.label(rows[at]) ?? '';
  // Lots that stand under their positions would count twice, so the rows with a name are summed apart too.
  let [sum, named, count] = [0, 0, 0];
  for (let next = at + step; rows[next] && count < COUNTED_AHEAD; next += step) {
    const figure = cells.trial(rows[next], role);
    if (Number.isNaN(figure) || isSummary(rows[next])) continue;
    // Cash may equal the shares beside it by chance, and can be the sum only of other cash.
    if (
      isCashLabel(label) &&
      !isCashLabel(rows[next].cells.join(' ')) &&
      cells.trial(rows[next], 'close') !== 1
    )
      return false;
    sum += figure;
    const own = cells.label(rows[next]);
    if (own !== undefined && !isDate(own)) named += figure;
    count++;
    const agrees =
      role === 'value'
        ? isSum(sum, total, count) || isSum(named, total, count)
        : Math.abs(sum - total) < 0.002 * Math.abs(total);
    // One row of the same size may be chance, unless this is plainly its heading.
    const isHeading =
      step > 0 &&
      (assetClassIn(label) !== undefined || isCapitalTicker(label)) &&
      !Number.isNaN(cells.trial(rows[next], 'quantity'));
    if (agrees && total !== 0 && (count > 1 || isHeading)) return true;
  }
  return false;
}

/** Gives every row of a table of holdings its place: a holding, a heading, a stated amount, a sold lot or a note. */
export function sortRows(
  cells: HoldingCells,
  rows: readonly Row[],
  titled: { account?: string; section?: string },
): { held: HeldRow[]; amounts: StatedAmount[] } {
  const { table } = cells;
  const held: HeldRow[] = [];
  const amounts: StatedAmount[] = [];
  const summaries = new Set<Row>();
  const sale = saleColumn(table.layout.columns);
  const sold: number[] = [];
  let { account, section } = titled;
  let block = 0;

  const isValueOnly = (row: Row): boolean =>
    (cells.has('quantity') || cells.has('close')) &&
    ['quantity', 'close'].every((role) => Number.isNaN(cells.trial(row, role as 'close')));
  const isSummary = (row: Row): boolean => summaries.has(row) || totalLabel(cells, row) !== undefined;

  function addTotal(row: Row, label: string): void {
    const [amount, currency] = [cells.trial(row, 'value'), cells.words(row, 'currency')];
    summaries.add(row);
    block++;
    if (!Number.isNaN(amount) && !isAside(label))
      amounts.push({ what: 'total', label, amount, currency, account, line: row.line, block });
    else if (filledCells(row).length === 2)
      amounts.push(
        ...amountsBesideLabels(row, cells.mark)
          .filter(({ what }) => what !== 'unknown')
          .map((each) => ({ ...each, block })),
      );
  }

  function addHeading(row: Row): void {
    const [named, kind] = [accountIn(row), assetClassIn(filledCells(row)[0] ?? '')];
    if (named) [account, section] = [named, undefined];
    else if (kind) section = kind;
    if (named ?? kind) block++;
  }

  function addAmounts(row: Row): void {
    const stated = amountsBesideLabels(row, cells.mark).filter(
      ({ what }) => what !== 'unknown' || /[$€£]|\d[.,]\d\d\b/.test(row.cells.join(' ')),
    );
    amounts.push(
      ...stated.map((each) => ({ ...each, account, block: each.what === 'total' ? ++block : undefined })),
    );
  }

  for (const [at, row] of rows.entries()) {
    const label = cells.label(row);
    const total = totalLabel(cells, row);
    const [first] = filledCells(row);
    const isWords = label !== undefined && !isTicker(label) && !isDate(label) && !/^\$/.test(label);
    // "Buying power, 1500" below a table has its figure under whichever header comes second.
    const isRemark =
      (isWords || label === undefined || /^cash$/i.test(label)) &&
      filledCells(row).length === 2 &&
      cellText(row.cells[0]) === first &&
      (first.endsWith(':') ||
        (cells.has('value') && Number.isNaN(cells.trial(row, 'value')) && !isDate(first)));
    if (row.cells[0].startsWith('# ')) continue;
    if (total !== undefined && (hasSize(cells, row) || !first.includes(':'))) addTotal(row, total);
    else if (!hasSize(cells, row) || isRemark) {
      const next = rows[at + 1];
      const headsLots =
        label !== undefined &&
        isCapitalTicker(label) &&
        next &&
        hasSize(cells, next) &&
        isDate(cells.label(next) ?? cells.words(next, 'acquired') ?? '');
      const hasMoney =
        row.cells.some((cell) => parseFigure(cellText(cell)) !== undefined) && filledCells(row).length > 2;
      if (!isRemark && !accountIn(row) && (headsLots || isBareHolding(cells, row)))
        held.push({ row, block, account, section });
      else if (hasMoney && label !== undefined && !isAside(label) && !accountIn(row))
        table.warn(
          `line ${row.line} (${quote(label)}) has figures but no quantity or value, and is left out.`,
        );
      else {
        addHeading(row);
        addAmounts(row);
      }
    } else if (/[1-9]/.test(wordsIn(row, sale) ?? '')) sold.push(row.line);
    else if (
      label === undefined &&
      !cells.words(row, 'acquired') &&
      Number.isNaN(cells.trial(row, 'close')) &&
      !/cash/i.test(row.cells.join()) &&
      (cells.has('symbol') || cells.has('name'))
    ) {
      // Without values there is no total to hold it against, so a row that sums nothing is a holding with no name.
      const isUnnamed =
        (!cells.has('value') || isMissing(first)) &&
        cells.has('weight') &&
        !sumsNeighbours(cells, rows, at, -1, isSummary) &&
        rows.some((other) => cells.trial(other, 'weight') > cells.trial(row, 'weight') && !isSummary(other));
      if (
        isUnnamed ||
        (!cells.has('value') && !cells.has('weight') && !sumsNeighbours(cells, rows, at, -1, isSummary))
      )
        held.push({ row, block, account, section, isUnnamed });
      else addTotal(row, isNumber(first) ? '' : first);
    } else if (isWords && isValueOnly(row) && isAside(label) && !/cash|accrued|pending/i.test(label))
      continue;
    else if (
      (isWords ||
        assetClassIn(label ?? '') ||
        (rows[at + 1] &&
          !isTicker(cells.label(rows[at + 1]) ?? 'A') &&
          hasSize(cells, rows[at + 1]) &&
          !isDate(cells.label(rows[at + 1]) ?? ''))) &&
      isValueOnly(row) &&
      [-1, 1].some((step) => sumsNeighbours(cells, rows, at, step, isSummary))
    ) {
      addTotal(row, label ?? '');
      addHeading(row);
    } else held.push({ row, block, account, section });
  }
  if (sold.length > 0) table.warn(`lots that were sold are left out: ${linesText(sold)}.`);
  return { held, amounts };
}
