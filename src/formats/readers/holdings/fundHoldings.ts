import type { Day } from '../../../engine/calendar/day';
import type { FundHolding } from '../../../engine/data/market/marketData';
import type { Statement, StatementLine } from '../../../engine/portfolio/account/statement';
import { findDate } from '../../cells/parseDate';
import type { Column } from '../../tables/column';
import { FUND_HEADER } from '../../tables/kindOf';
import { stemOf, symbolInName } from '../../tables/symbolInName';
import { defined, wordsIn } from '../tableReader';
import type { HoldingCells } from './HoldingCells';
import { daysIn } from './holdingDates';
import type { HeldRow } from './sortRows';

const HOLDINGS_WORDS = /holdings?|constituents|components|composition/i;

/** A fund administrator's "Account" is the fund. A "Fund" with no tickers beside it is a holding. */
function fundColumn(cells: HoldingCells): Column | undefined {
  const column = cells.headed(FUND_HEADER) ?? (cells.headed(/net ?assets/i) && cells.table.column('account'));
  return column?.role === 'symbol' || column?.role === 'name' ? undefined : column;
}

/** The fund whose holdings a table is. Undefined for a client's positions, a model or a bare list. */
export function fundOf(
  cells: HoldingCells,
  source: Statement['source'],
  rows: readonly HeldRow[],
  title: string | undefined,
): { name: string; isStated: boolean } | undefined {
  const { origin, choices } = cells.table;
  const inColumn = rows[0] && wordsIn(rows[0].row, fundColumn(cells));
  const isCalledSo = HOLDINGS_WORDS.test(origin.file.split('/').slice(-2).join('/'));
  if (
    source === 'broker' ||
    (source === 'list' && !(cells.has('weight') && (inColumn || title || isCalledSo)))
  )
    return undefined;
  const stated = choices.symbol ?? inColumn ?? origin.symbol ?? title;
  if (stated) return { name: stated, isStated: true };
  const stem = stemOf(origin.file);
  const names = [stem.replace(findDate(stem) ?? '', ''), ...origin.file.split('/').slice(0, -1).reverse()];
  const name = names
    .map((each) =>
      each
        .replace(HOLDINGS_WORDS, '')
        .replace(/[_\s.-]+/g, ' ')
        .trim(),
    )
    .find((each) => /\p{L}/u.test(each));
  return { name: (name && (symbolInName(name) ?? name)) ?? 'Fund', isStated: false };
}

/** A table's rows by fund and date, oldest first, if it has more than one of either. A blank cell repeats the one above. */
export function fundDates(
  cells: HoldingCells,
  rows: readonly HeldRow[],
  fund: string,
): { fund: string; day: Day; rows: HeldRow[] }[] | undefined {
  const [column, date] = [fundColumn(cells), cells.table.column('date')];
  const distinct = (at: Column | undefined): number =>
    new Set(rows.flatMap(({ row }) => wordsIn(row, at) ?? [])).size;
  const repeats = new Set(rows.map(({ row }) => cells.label(row))).size < rows.length;
  if (!date || !(distinct(column) > 1 || (distinct(date) > 1 && (repeats || column)))) return undefined;
  const days = daysIn(cells.table, rows, (row) => wordsIn(row, date), date.label);
  const groups = new Map<string, { fund: string; day: Day; rows: HeldRow[] }>();
  let [name, day]: [string, Day | undefined] = [fund, undefined];
  for (const [at, held] of rows.entries()) {
    if (column && !cells.table.choices.symbol) name = wordsIn(held.row, column) ?? name;
    day = days[at] ?? day ?? cells.table.fail(held.row.line, 'the date is missing.');
    if (!groups.get(`${day} ${name}`)?.rows.push(held))
      groups.set(`${day} ${name}`, { fund: name, day, rows: [held] });
  }
  return [...groups.values()].sort((a, b) => a.day - b.day);
}

/** One day's lines as a fund's holdings. Without weights, each line's share of the value stands for one. */
export function fundHoldingsOf(fund: string, day: Day, lines: readonly StatementLine[]): FundHolding[] {
  const worth = lines.reduce((sum, { value }) => sum + Number(value ?? 0), 0);
  const byValue = lines.every(({ weight }) => weight === undefined);
  return lines.map(({ symbol, kind, name, weight = 0, value = 0, quantity, unmatched }) =>
    defined({
      day,
      fund,
      // A bond or a future may go by a company's ticker, and must not be taken for its shares.
      symbol:
        kind !== 'security' && kind !== 'cash' && /^[A-Z.]{1,6}$/.test(symbol)
          ? `${symbol} (${kind})`
          : symbol,
      name,
      weight: byValue && worth > 0 ? Number(value) / worth : weight,
      quantity: quantity === undefined ? undefined : Number(quantity),
      unmatched: unmatched
        ? defined({ price: Number(quantity) ? Number(value) / Number(quantity) : undefined })
        : undefined,
    }),
  );
}
