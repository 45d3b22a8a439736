import type { ColumnRole } from '../../../engine/data/dataset/importChoices';
import {
  PRICE_BASES,
  SECURITY_TYPES,
  type SecurityRecord,
  type SecurityType,
} from '../../../engine/data/market/marketData';
import { isMissing, quote, wordKey } from '../../cells/cellText';
import { shortList } from '../../../engine/text/lists';
import { countryCode } from '../../cells/countryCode';
import { exchangeCode } from '../../cells/exchangeCode';
import { isCapitalTicker, isTicker, tickerOf } from '../../cells/ticker';
import { filledCells, isNextHeader } from '../../tables/findTable';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { snapshotOf } from './snapshotOf';
import { currencyIn, defined, recordReader, wordsIn, type TableReader } from '../tableReader';

/** In order, since an ADR's or a fund's name may say "common" too. */
const TYPE_WORDS: readonly (readonly [SecurityType, RegExp])[] = [
  ['preferred', /\bpreferred (stock|shares?|securities)\b|^(preferred|pfd|pref)$/i],
  ['adr', /\bamerican deposit[ao]ry\b|\bad[rs]s?\b|^depositary receipt/i],
  ['etf', /\bet[fp]s?\b|exchange.traded fund/i],
  ['reit', /\breits?\b|real estate investment trust/i],
  ['cef', /closed.end|\bfund\b/i],
  ['mlp', /limited partner|\bcommon units\b/i],
  ['benchmark', /^index$/i],
  ['common', /\b(common|ordinary) (stock|shares?)\b|^(stock|equity|cs|aktie)$/i],
];
const NO_SHARE = /\b(warrants?|rights?|(?<!common |partnership |partner |\.p\. +)units?|notes due \d+)$/i;

function typeInWords(text: string): SecurityType | undefined {
  return TYPE_WORDS.find(([, words]) => words.test(text.replace(/\s+/g, ' ')))?.[0];
}

export function securitiesReader(table: OpenTable): TableReader {
  const ticker = table.required('symbol');
  const isScreener = table.column('market_cap') !== undefined || table.column('close') !== undefined;
  const words = (row: Row, role: ColumnRole): string | undefined => wordsIn(row, table.column(role));
  const industry = table.layout.columns.find((column) => /^(sub.?)?industry$/i.test(column.header));
  const header = table.firstRows()[0];
  const unknownTypes = new Set<string>();
  const unknownCountries = new Set<string>();

  function typeOf(row: Row): SecurityType | undefined {
    const text = words(row, 'type');
    if (text === undefined) {
      const named = isScreener ? typeInWords(words(row, 'name') ?? '') : undefined;
      const byIndustry = typeInWords(wordsIn(row, industry) ?? '');
      return isScreener && (named ?? 'common') === 'common' ? (byIndustry ?? named) : named;
    }
    if (NO_SHARE.test(text)) return undefined;
    const type = SECURITY_TYPES.find((each) => each === wordKey(text)) ?? typeInWords(text);
    // Only the native layout's column is bound to our words.
    if (!type && table.column('type')?.header !== 'type') return void unknownTypes.add(text);
    return (
      type ??
      table.fail(
        row.line,
        `${quote(text)} is not a type of security (${SECURITY_TYPES.join(', ')}).`,
        'columns',
      )
    );
  }

  function countryOf(row: Row, role: ColumnRole): string | undefined {
    const text = words(row, role);
    const code = text && countryCode(text);
    if (text && !code) unknownCountries.add(text);
    return code ?? text;
  }

  function recordOf(row: Row): SecurityRecord {
    const [exchange, basis] = [words(row, 'exchange'), words(row, 'price_basis')];
    return defined({
      symbol: isScreener ? tickerOf(row.cells[ticker.index]) : (wordsIn(row, ticker) ?? ''),
      name: words(row, 'name'),
      issuer: words(row, 'issuer'),
      type: typeOf(row),
      exchange: exchange && exchangeCode(exchange),
      listingCountry: countryOf(row, 'listing_country'),
      domicile: countryOf(row, 'domicile'),
      currency: currencyIn(table, row, table.column('currency')),
      sector: words(row, 'sector'),
      description: words(row, 'description'),
      assetClass: words(row, 'asset_class'),
      cusip: words(row, 'cusip')?.toUpperCase(),
      isin: words(row, 'isin')?.toUpperCase(),
      cik: words(row, 'cik')?.replace(/^0+/, ''),
      priceBasis:
        basis === undefined
          ? undefined
          : (PRICE_BASES.find((each) => wordKey(each) === wordKey(basis)) ??
            table.fail(row.line, `${quote(basis)} is not a price basis (${PRICE_BASES.join(', ')}).`)),
    });
  }

  function isRecord(row: Row): boolean {
    const symbol = wordsIn(row, ticker);
    if (symbol === undefined || symbol.startsWith('# ') || /^Totals?:?$/.test(symbol)) return false;
    const filled = filledCells(row).filter((text) => text === symbol || !isMissing(text)).length;
    if (filled === 1) return isCapitalTicker(symbol) || (row.cells.length > 1 && !/[\s:]/.test(symbol));
    return (isTicker(symbol) || filled > 2 || !/\s.*\s|:/.test(symbol)) && !isNextHeader(header, row);
  }

  return recordReader(table, isRecord, (rows) => {
    const records = rows.map(recordOf);
    const prices = new Map<string, string | undefined>();
    for (const [at, { symbol }] of records.entries()) {
      const price = words(rows[at], 'close');
      if (prices.has(symbol) && prices.get(symbol) !== price) {
        table.fail(
          rows[at].line,
          `${symbol} is listed twice, at different prices. Daily closes need a column of dates.`,
          'columns',
        );
      }
      prices.set(symbol, price);
      table.symbols.add(symbol);
    }
    if (unknownTypes.size > 0)
      table.warn(
        `these are not types of security that we know, and are left blank: ${shortList([...unknownTypes].map(quote))}.`,
      );
    if (unknownCountries.size > 0) {
      table.warn(
        `these are not countries that we know, and are kept as written: ${shortList([...unknownCountries])}.`,
      );
    }
    const others = records.filter(
      ({ name, type }, at) =>
        type !== 'adr' && NO_SHARE.test(words(rows[at], 'type') ?? (isScreener ? name : '') ?? ''),
    );
    if (others.length > 0) {
      const symbols = shortList(others.map(({ symbol }) => symbol));
      table.warn(`these seem to be warrants, rights, units or notes rather than shares: ${symbols}.`);
    }
    return { data: snapshotOf(table, rows, records, new Set(others)) };
  });
}
