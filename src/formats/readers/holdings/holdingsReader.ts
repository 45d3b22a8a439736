import { isoDate } from '../../../engine/calendar/day';
import { keepApart } from '../../../engine/data/dataset/identity';
import type { Statement } from '../../../engine/portfolio/account/statement';
import { cellText, isBlankRow } from '../../cells/cellText';
import { checkLimit } from '../../limits';
import { filledCells, isHeader } from '../../tables/findTable';
import { isCashReport } from '../../tables/kindOf';
import { meaningOf } from '../../tables/meaningOf';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { asOfDay } from '../records/asOfDay';
import { defined, type TableReader } from '../tableReader';
import { cashReportReader } from './cashReportReader';
import { foldLots } from './foldLots';
import { fundDates, fundHoldingsOf, fundOf } from './fundHoldings';
import { HoldingCells } from './HoldingCells';
import { datesAreOfPurchase, latestSnapshot } from './holdingDates';
import { accountIn, accountInName, assetClassIn } from './labels';
import { linesOf } from './linesOf';
import { hasSize, isBareHolding, sortRows, type HeldRow } from './sortRows';
import type { TableHoldings } from './tableHoldings';

const TERM_AFTER_DATE = /(?<=\/\d{2,4}) +\(?(long|short)[ -]term\)?\s*$/i;

/** A header within the table for one position's lots: their dates go under the tickers, and the rest stays in place. */
function headsLots({ table }: HoldingCells, row: Row): boolean {
  const roleUnder = (role: 'symbol' | 'quantity'): string | undefined =>
    meaningOf(row.cells[table.column(role)?.index ?? -1] ?? '')?.role;
  return (
    roleUnder('symbol') === 'acquired' &&
    roleUnder('quantity') === 'quantity' &&
    row.cells.length === table.layout.columns.length
  );
}

function sourceOf(cells: HoldingCells, rows: readonly HeldRow[]): Statement['source'] {
  const ofAccount = cells.headed(/\bacc(oun)?t\b(?! (symbol|ticker))/i) && !cells.headed(/net ?assets/i);
  if (cells.has('cost') || cells.has('unit_cost') || cells.has('gain') || ofAccount) return 'broker';
  if (!cells.has('quantity') && !cells.has('value')) return 'list';
  const weighted =
    rows.some(({ row }) => cells.words(row, 'weight')) || (cells.has('weight') && cells.table.layout.vendor);
  return weighted ? 'fund' : 'broker';
}

function fundTitle(titles: readonly Row[]): string | undefined {
  return titles
    .map((row) =>
      filledCells(row)
        .filter((text) => !text.endsWith(':'))
        .join(' '),
    )
    .find((name) => /\b(etf|fund|trust|index)\b/i.test(name) && name.length < 120 && !/as of/i.test(name));
}

/** A row with more cells than its header, which no shift has mended, has its figures under the wrong headers. */
function checkWidth(table: OpenTable, { cells, line }: Row): void {
  const [width, filled] = [
    table.layout.columns.length,
    cells.findLastIndex((cell) => cellText(cell) !== '') + 1,
  ];
  if (filled > width && !table.origin.headerless)
    table.fail(
      line,
      `it has ${filled} cells where the header has ${width}. A number or a name with a comma in it needs quotation marks.`,
    );
}

/** A table of several dates or funds: all their holdings, and as its lines each fund's latest. */
function historyIn(
  cells: HoldingCells,
  dated: NonNullable<ReturnType<typeof fundDates>>,
): Pick<TableHoldings, 'fund' | 'asOf' | 'lines' | 'history'> {
  const { table } = cells;
  const read = dated.map(({ fund, day, rows }) => ({ fund, day, lines: linesOf(cells, rows, true) }));
  const latest = [...new Map(read.map((each) => [each.fund, each])).values()];
  const history = read.flatMap(({ fund, day, lines }) =>
    fundHoldingsOf(fund, day, keepApart(lines.map(({ held }) => held)).lines),
  );
  table.rows = history.length;
  for (const { symbol, day } of history) {
    table.symbols.add(symbol);
    table.covers(day);
  }
  if (latest.length === 1) table.settings.symbol = latest[0].fund;
  const lines = latest.flatMap(({ fund, lines }) =>
    latest.length > 1 ? lines.map((line) => ({ ...line, held: { ...line.held, account: fund } })) : lines,
  );
  return { fund: latest[0].fund, asOf: latest[0].day, lines, history };
}

function holdingsIn(cells: HoldingCells, all: readonly Row[]): TableHoldings {
  const { table } = cells;
  const { titles, sheet = '' } = table.origin;
  const account = titles.map(accountIn).findLast(Boolean) ?? accountInName(sheet);
  const heading = titles
    .slice(-1)
    .map(filledCells)
    .find((filled) => filled.length === 1)?.[0];
  const section = assetClassIn(heading ?? '') ?? assetClassIn(sheet);
  const { held, amounts } = sortRows(cells, all, { account, section });
  const source = sourceOf(cells, held);
  // A note in the margin of a row that multiplies out does no harm.
  for (const { row } of held) if (!cells.multipliesOut(row)) checkWidth(table, row);
  const title = fundTitle(titles);
  const fund = fundOf(cells, source, held, title);
  const dated = fund && fundDates(cells, held, fund.name);
  if (dated) return { source, title, amounts: [], ...historyIn(cells, dated) };
  const rows = foldLots(cells, latestSnapshot(cells, held));
  const lines = linesOf(cells, rows, source === 'fund').map((placed) =>
    source === 'fund' && placed.held.account === account
      ? { ...placed, held: defined({ ...placed.held, account: undefined }) }
      : placed,
  );
  table.rows = lines.length;
  for (const { held } of lines) table.symbols.add(held.symbol);
  const standIns = new Set(rows.flatMap(({ row }) => [cells.words(row, 'name'), cells.identifier(row)]));
  if (!cells.has('symbol') && lines.some(({ held }) => standIns.has(held.symbol)))
    table.ask('columns', 'It has no column of tickers, so identifiers or names stand in for them.');
  if (source === 'broker' && !cells.has('quantity') && lines.some(({ held }) => held.kind !== 'cash'))
    table.ask('columns', 'No header says "quantity", so only the values are read.');
  const asOf = asOfDay(table, datesAreOfPurchase(cells, rows) ? [] : rows.map(({ row }) => row));
  if (asOf !== undefined) table.settings.asOf = isoDate(asOf);
  else if (fund?.isStated)
    table.ask(
      'asOf',
      `These holdings of ${fund.name} have no date. An index can follow the fund only once they have one.`,
    );
  if (fund && asOf !== undefined) table.settings.symbol = fund.name;
  return {
    source,
    title,
    fund: asOf === undefined ? undefined : fund?.name,
    asOf,
    account: source === 'broker' ? account : undefined,
    lines,
    amounts,
  };
}

/** Reads a fund's holdings, a broker's positions, target weights or a list of tickers. */
export function holdingsReader(table: OpenTable): TableReader {
  if (isCashReport(table.layout.columns[0]?.header)) return cashReportReader(table);
  if (!table.column('acquired') || !table.origin.symbol)
    table.required('symbol', 'identifier', 'cusip', 'isin', 'name');
  const cells = new HoldingCells(table);
  const rows: Row[] = [];
  return {
    accountsForRows: true,
    take(written) {
      if (isBlankRow(written.cells)) return false;
      const row = cells.mended({
        ...written,
        cells: written.cells.map((cell) => cell.replace(TERM_AFTER_DATE, '')),
      });
      const sized = hasSize(cells, row);
      if (!sized && isHeader(row)) return headsLots(cells, row);
      checkLimit(table.origin.place, 'recordRows', rows.push(row), 'rows in a table of this kind');
      return sized || isBareHolding(cells, row);
    },
    finish: () => ({ holdings: holdingsIn(cells, rows) }),
  };
}
