import type { FundHolding } from '../../engine/data/market/marketData';
import type { Statement } from '../../engine/portfolio/account/statement';
import { isoDate } from '../../engine/calendar/day';
import { holdingsDifference } from '../../engine/data/dataset/mergeFundHoldings';
import { stemOf } from '../tables/symbolInName';
import { fundHoldingsOf } from './holdings/fundHoldings';
import { isChosen, isGuessed } from './omitSideTables';
import type { ReadTable } from './tableReader';

interface ReadFile {
  readonly file: string;
  readonly tables: readonly ReadTable[];
  readonly statement?: Statement;
}

const OWN_PRICE =
  /^((the )?(fund|etf)([ _-]?(prices?|navs?|closes?|history))?|navs?([ _-]?history)?|market[ _-]?prices?)$/i;

function holdingsOf({ tables, statement }: ReadFile): readonly FundHolding[] {
  if (statement?.fund === undefined || statement.asOf === undefined) return [];
  const history = tables.flatMap(({ content }) => content.holdings?.history ?? []);
  return history.length > 0 ? history : fundHoldingsOf(statement.fund, statement.asOf, statement.lines);
}

/** Closes called "fund-price" or "nav" are those of the one fund whose holdings are in the same folder. */
function nameOwnPrice(read: ReadTable, file: string, funds: readonly ReadFile[]): boolean {
  const { table, content } = read;
  const folder = file.slice(0, file.lastIndexOf('/') + 1);
  const near = new Set(
    funds.flatMap((each) => (each.file.startsWith(folder) ? (each.statement?.fund ?? []) : [])),
  );
  const [symbol] = near.size > 0 ? near : new Set(funds.flatMap((each) => each.statement?.fund ?? []));
  const isOne = near.size === 1 || funds.every((each) => each.statement?.fund === symbol);
  if (
    !isOne ||
    content.histories?.length !== 1 ||
    table.choices.symbol ||
    table.column('symbol') ||
    !OWN_PRICE.test(stemOf(file))
  )
    return false;
  read.content = {
    ...content,
    histories: [{ ...content.histories[0], symbol }],
    data: { ...content.data, securities: [{ symbol, type: 'etf' }] },
  };
  table.symbols.clear();
  table.symbols.add((table.settings.symbol = symbol));
  table.questions.splice(0, Infinity, ...table.questions.filter(({ topic }) => topic !== 'symbol'));
  table.ask(
    'symbol',
    `It names no ticker, and is read as the price of ${symbol}, whose holdings are beside it.`,
  );
  return true;
}

/**
 * Each file's holdings of funds. Beside them, a file of the fund's own price gets its ticker, a table that could only
 * be guessed at is left out, and of two files that disagree on a date the user must choose one.
 */
export function settleFunds(files: readonly ReadFile[]): (readonly FundHolding[])[] {
  const holdings = files.map(holdingsOf);
  const funds = files.filter((_, at) => holdings[at].length > 0);
  const seen = new Map<string, { file: string; rows: FundHolding[] }>();
  for (const [at, { file, tables }] of funds.length > 0 ? files.entries() : []) {
    for (const read of tables.filter(
      ({ table }) => (table.layout.kind ?? 'prices') === 'prices' && !table.error,
    )) {
      const { table } = read;
      if (
        nameOwnPrice(read, file, funds) ||
        isChosen(table) ||
        !isGuessed(table) ||
        (table.origin.symbol && table.layout.kind)
      )
        continue;
      table.omit('it is left out, since its headers do not say what it holds. Say that if it is needed.');
      read.content = {};
    }
    const own = new Map<string, FundHolding[]>();
    for (const row of holdings[at])
      if (!own.get(`${row.day} ${row.fund}`)?.push(row)) own.set(`${row.day} ${row.fund}`, [row]);
    for (const [key, rows] of own) {
      const earlier = seen.get(key);
      const difference = earlier && holdingsDifference(earlier.rows, rows);
      const table = tables.find(({ content }) => content.holdings)?.table;
      if (difference && table && !table.choices.kind)
        table.ask(
          'kind',
          `It and ${earlier.file} disagree on what ${rows[0].fund} held on ${isoDate(rows[0].day)}: ${difference}. Leave one of them out.`,
          true,
        );
      seen.set(key, { file, rows });
    }
  }
  return holdings;
}
