import { isoDate, validDay } from '../../engine/calendar/day';
import { plainName } from '../../engine/data/filings/listedAs';
import type { DirectoryEntry } from '../../engine/data/market/marketData';
import { InputError } from '../../engine/InputError';
import { counted } from '../../engine/text/numbers';
import { TICKER_LISTS } from '../sec/tickerFile';
import { RowQueue } from '../tables/RowQueue';
import { sniffDialect } from '../text/sniffDialect';
import { splitRows } from '../text/splitRows';
import type { FileFormat, TextFile } from './fileFormat';

const EXCHANGES = new Map(
  Object.entries({ Q: 'XNAS', N: 'XNYS', A: 'XASE', P: 'ARCX', Z: 'BATS', V: 'IEXG', M: 'XCHI' }),
);

/** As the SEC and price downloads spell it: the preferred JPM$C is JPM-PC, and the warrant OXY.W is OXY-WT. */
function usualSpelling(symbol: string): string {
  return symbol
    .toUpperCase()
    .replace('$', '-P')
    .replace(/\.WS?$/, '-WT')
    .replace(/\.U$/, '-UN')
    .replace(/\.R$/, '-RI');
}

/** Nasdaq Trader's lists of all that is listed in the US: nasdaqlisted.txt, otherlisted.txt and nasdaqtraded.txt. */
export const symbolDirectory: FileFormat<TextFile> = {
  accepts: ({ head }) => /^\s*[^\n]*Symbol\W+Security Name\W[^\n]*Test Issue/i.test(head.slice(0, 400)),
  async read({ file, head, texts }, _, result) {
    const directory: DirectoryEntry[] = [];
    let header: string[] | undefined;
    let dated = '';
    let isWhole = false;
    const queue = new RowQueue(splitRows(file, texts, sniffDialect(head)));
    await queue.fill(Infinity);
    for (const { cells, line } of queue.rows) {
      if (cells.every((cell) => cell.trim() === '')) continue;
      if (!header) {
        header = cells.map((cell) => cell.trim().toLowerCase());
        continue;
      }
      const stamp = /^File Creation Time:\s*(\d\d)(\d\d)(\d{4})/i.exec(cells[0]);
      if (stamp) {
        const day = validDay(Number(stamp[3]), Number(stamp[1]), Number(stamp[2]));
        dated = day === undefined ? '' : `, as of ${isoDate(day)}`;
        isWhole = true;
        continue;
      }
      if (cells.length < header.length) {
        result.warnings.push(
          `${file}, line ${line} is left out: it has ${cells.length} of the ${header.length} fields.`,
        );
        continue;
      }
      const cell = (...names: string[]): string | undefined =>
        cells[header?.findIndex((name) => names.includes(name)) ?? -1]?.trim();
      const [symbol, listedAs] = [cell('symbol', 'act symbol'), cell('security name')];
      if (!symbol || !listedAs || cell('test issue') === 'Y') continue;
      const exchange = EXCHANGES.get(cell('exchange', 'listing exchange') ?? 'Q');
      const isFund = cell('etf') === 'Y';
      directory.push({
        symbol: usualSpelling(symbol),
        name: isFund ? listedAs : plainName(listedAs),
        listedAs,
        ...(exchange && { exchange }),
        ...(isFund && { type: 'etf' }),
      });
    }
    if (directory.length === 0)
      throw new InputError(`${file}: the directory has a header and no securities.`);
    if (!isWhole) result.warnings.push(`${file} lacks the last line that dates it, so it may be cut short.`);
    result.document = {
      kind: TICKER_LISTS,
      about: 'Nasdaq Trader',
      gave: `Name, exchange and type of ${counted(directory.length, 'ticker')}${dated}`,
      data: { directory },
    };
  },
};
