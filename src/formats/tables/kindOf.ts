import type { ColumnRole, TableKind } from '../../engine/data/dataset/importChoices';
import { actionType } from '../cells/actionType';
import { wordKey } from '../cells/cellText';
import { isNumber } from '../cells/parseNumber';
import { isTickerList } from '../cells/ticker';
import { holds, valuesOf, type Column } from './column';
import type { Row } from './row';

const NATIVE: readonly (readonly [TableKind, RegExp])[] = [
  ['prices', /^close( currency)? date symbol( volume)?$/],
  ['fx', /^currency date usdperunit$/],
  ['rates', /^date rate series$/],
  ['factors', /^date return series$/],
  ['members', /^change date symbol$/],
  ['withholding', /^country rate$/],
  ['texts', /^(date )?symbol text title$/],
  ['origins', /^date fact filed form note period (source )?symbol$/],
  ['segments', /^axis breakdown countsfor currency date form partof period revenue segment symbol total$/],
];
const TRANSACTION_WORDS =
  /^(transaction\w*|settle\w*date|commission\w*|commfee|proceeds|buysell|side|action|netamount|activity)$/;

/** The headers of a list of members that has a column for those added and one for those removed, or a span for each. */
export const MEMBER_WORDS = {
  added: /^(add(ed|s|itions?)?|(tickers?|symbols?)added|added(tickers?|symbols?))$/,
  removed: /^(remov(e|ed|es|als?)|delet(e|ed|ions?)|(tickers?|symbols?)removed|removed(tickers?|symbols?))$/,
  start: /^(start(date)?|from(date)?|dateadded|addeddate|mbrstartdt|datein)$/,
  end: /^(end(ing|date)?|thru|(to|thru)date|to|dateremoved|removeddate|mbrenddt|dateout)$/,
};
export const FUND_HEADER = /^(fund|(fund|etf|account)[ _]?(ticker|symbol))$/i;
const SALE_WORDS =
  /^(date (sold|closed|of sale|disposed)|(sold|sale|sell|closed|disposal) date|(total |net |sales? )?proceeds\b.*)$/i;
const DEEDS =
  /^(you )?(buy|bought|sell|sold|purchase|sale|reinvest\w*|(cash |qualified )?dividend|bto|stc|kauf|verkauf)\b.{0,20}$/i;

/** The column that has all of a day's members in one cell. */
export function listsColumn(columns: readonly Column[], sample: readonly Row[]): Column | undefined {
  return columns.find(
    ({ header, index }) =>
      /^(tickers?|symbols?|members|constituents|components)(list)?$/.test(wordKey(header)) &&
      holds(sample, index, isTickerList),
  );
}

export function saleColumn(columns: readonly Column[]): Column | undefined {
  return columns.find(({ header }) => SALE_WORDS.test(header));
}

/** The kind, if the headers are the native layout's, in any order or letter case. Prices may have columns of the user's own. */
export function nativeKind(columns: readonly Column[]): TableKind | undefined {
  const headers = columns
    .map((column) => wordKey(column.header))
    .filter(Boolean)
    .sort()
    .join(' ');
  const known = columns.filter(({ rank }) => rank !== Infinity);
  if (known.length < columns.length && nativeKind(known) === 'prices') return 'prices';
  return NATIVE.find(([, pattern]) => pattern.test(headers))?.[0];
}

export function isCashReport(section: string | undefined): boolean {
  return section?.toLowerCase() === 'cash report';
}

/** A list of trades, or of lots that were sold, has tickers and quantities too, and must never be taken for positions. */
export function isTransactions(columns: readonly Column[], sample: readonly Row[]): boolean {
  const has = (role: ColumnRole): boolean => columns.some((column) => column.role === role);
  const keys = columns.map((column) => wordKey(column.header));
  const sale = saleColumn(columns);
  if (sale && has('quantity'))
    return !has('value') || valuesOf(sample, sale.index, Infinity).length === sample.length;
  const words = keys.filter((word) => TRANSACTION_WORDS.test(word));
  const deeds = columns.find(
    ({ index, role }) => role !== 'name' && holds(sample, index, (text) => DEEDS.test(text)),
  );
  const isSold =
    deeds &&
    valuesOf(sample, deeds.index, Infinity).some((text) => !/^(buy|bought|purchase|reinvest)/i.test(text));
  // A list of lots may give the commission that was paid on each, and call each a purchase.
  const costed = has('unit_cost') || has('cost');
  if (costed && (has('close') || has('value')) && !isSold && !words.includes('proceeds')) return false;
  const dated = has('date') || keys.some((key) => /^(transaction|activity|run|settle\w*)date$/.test(key));
  if (has('quantity')) return dated && (words.length > 0 || (deeds !== undefined && !has('weight')));
  return dated && words.length > 1 && !has('volume') && keys.some((key) => /shares|units|quantity/.test(key));
}

/** Whether a table that its headers do not show to be positions is worth trying as such. */
export function mayBePositions(
  kind: TableKind | undefined,
  columns: readonly Column[],
  sample: readonly Row[],
  name: string,
): boolean {
  if (
    /\b(securities|facts)\b/i.test(name) ||
    columns.some(({ role }) => role === 'volume' || role === 'market_cap')
  )
    return false;
  if (columns.some(({ header }) => /market.?cap|outstanding|turnover|^(open|high)$/i.test(header)))
    return false;
  const date = columns.find(({ role }) => role === 'date');
  const ofOneDay = !date || new Set(valuesOf(sample, date.index)).size <= 1;
  return ofOneDay && (kind === undefined || kind === 'securities' || kind === 'facts' || kind === 'prices');
}

/** What a table holds, going by its columns. `name` is its file's, sheet's or title's, and only breaks ties. */
export function kindOf(
  columns: readonly Column[],
  sample: readonly Row[],
  name: string,
): TableKind | undefined {
  const find = (...roles: ColumnRole[]): Column | undefined =>
    columns.find((column) => roles.includes(column.role));
  const has = (...roles: ColumnRole[]): boolean => find(...roles) !== undefined;
  const valuesIn = (role: ColumnRole): string[] => valuesOf(sample, find(role)?.index ?? -1, 200);
  const named = has('symbol', 'identifier');
  const priced = has('close', 'adjusted_close');

  if (isTransactions(columns, sample)) return 'skip';
  if (has('acquired') && has('quantity')) return 'holdings';
  const headed = (words: RegExp): boolean => columns.some(({ header }) => words.test(wordKey(header)));
  const isFigureless = !has(
    'close',
    'quantity',
    'weight',
    'value',
    'fact',
    'amount',
    'dividend',
    'market_cap',
  );
  if (isFigureless && has('date') && headed(MEMBER_WORDS.added) && headed(MEMBER_WORDS.removed))
    return 'members';
  if (isFigureless && has('date') && listsColumn(columns, sample)) return 'members';
  if (
    isFigureless &&
    has('symbol') &&
    !has('exchange', 'sector') &&
    headed(MEMBER_WORDS.start) &&
    headed(MEMBER_WORDS.end)
  )
    return 'members';
  if (!has('date')) {
    if (has('domicile') && has('rate') && !named) return 'withholding';
    // Beside a market cap and no value, "Shares" are the company's and not the holder's.
    const held =
      has('weight', 'value', 'cost') ||
      (has('quantity') && !/^shares$/i.test(find('quantity')?.header ?? ''));
    if (has('market_cap') && named && !held) return 'securities';
    if ((named || has('name', 'description')) && has('quantity', 'weight', 'value')) return 'holdings';
    const bars = columns.filter(({ header }) => /^(open|high|low|close)$/i.test(header));
    if (bars.length === 4 && !has('name')) return 'prices';
    if (!has('symbol')) return undefined;
    return columns.length === 1 ? 'holdings' : 'securities';
  }

  if (has('symbol') && /(^|[^a-z])facts?([^a-z]|$)/i.test(name)) return 'facts';
  const screened = columns.some(({ role, header }) => role === 'fact' && !/out|cshoc|beta/i.test(header));
  if (has('symbol') && screened && !has('volume', 'name')) return 'facts';
  if (has('type') && (named || has('amount', 'ratio', 'value')) && !has('quantity', 'volume')) {
    if (has('other_symbol', 'treatment') || valuesIn('type').some(actionType)) return 'actions';
    if (has('ratio') || (named && has('amount') && wordKey(find('date')?.header ?? '') === 'date'))
      return 'actions';
  }
  if (named && valuesIn('change').some((text) => /^(add|remov|delet)/i.test(text))) return 'members';

  const oneDay = new Set(valuesIn('date')).size <= 1;
  const [first, second] = columns;
  const factShaped = first.role === 'date' && second?.role === 'symbol';
  if ((named || has('name', 'description')) && has('quantity', 'weight') && !has('volume')) {
    if (
      oneDay ||
      (has('weight') && (/holdings/i.test(name) || columns.some(({ header }) => FUND_HEADER.test(header)))) ||
      has('cost', 'unit_cost', 'account', 'name') ||
      (has('quantity') && (has('weight', 'value') || !factShaped || (priced && headed(/^(quantity|qty)$/))))
    )
      return 'holdings';
  }
  if (named && oneDay && has('market_cap') && has('name', 'sector')) return 'securities';
  if (named && !priced && has('name') && !has('fact', 'dividend', 'split', 'amount', 'ratio') && !factShaped)
    return 'securities';
  if (priced) return !named && has('currency') && new Set(valuesIn('currency')).size > 1 ? 'fx' : 'prices';
  if (has('rate') && !has('fact')) return 'fx';
  if (has('fact') && named) return 'facts';
  if (
    has('dividend', 'capital_gain') ||
    (has('amount') && (/div/i.test(name) || /^ex/i.test(find('date')?.header ?? '')))
  )
    return 'dividends';
  if (has('split') || (has('ratio') && (!named || /split/i.test(name)))) return 'splits';
  const barWords = columns.filter(
    (column) => column.role === 'volume' || /^(open|high|low)$/i.test(column.header),
  );
  if (named && has('value') && columns.length === 3) return 'prices';
  if (named && barWords.length === 0 && columns.length > 2) return 'facts';
  if (has('currency') && has('value')) return 'fx';
  const numeric = columns.some((column) => column.role !== 'date' && holds(sample, column.index, isNumber));
  return barWords.length > 0 || (numeric && has('value')) ? 'prices' : undefined;
}
