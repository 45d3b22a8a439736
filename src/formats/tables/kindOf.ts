import type { ColumnRole, TableKind } from '../../engine/data/dataset/importChoices';
import { actionType } from '../cells/actionType';
import { wordKey } from '../cells/cellText';
import { isNumber } from '../cells/parseNumber';
import { holds, valuesOf, type Column } from './column';
import type { Row } from './row';

const NATIVE: readonly (readonly [TableKind, RegExp])[] = [
  ['prices', /^close( currency)? date symbol( volume)?$/],
  ['fx', /^currency date usdperunit$/],
  ['rates', /^date rate series$/],
  ['members', /^change date symbol$/],
  ['withholding', /^country rate$/],
  ['texts', /^symbol text title$/],
];
const TRANSACTION_WORDS =
  /^(transaction\w*|settle\w*date|commission\w*|commfee|proceeds|buysell|side|action|netamount|activity)$/;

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

/** A list of trades has tickers and quantities too, and must never be taken for positions. */
export function isTransactions(columns: readonly Column[]): boolean {
  const has = (role: ColumnRole): boolean => columns.some((column) => column.role === role);
  const words = columns
    .map((column) => wordKey(column.header))
    .filter((word) => TRANSACTION_WORDS.test(word));
  // A list of lots may give the commission that was paid on each.
  const lots = has('unit_cost') && has('close') && words.every((word) => word === 'commission');
  return has('date') && has('quantity') && words.length > 0 && !lots;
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

  if (!has('date')) {
    if (has('domicile') && has('rate') && !named) return 'withholding';
    // Beside a market cap and no value, "Shares" are the company's and not the holder's.
    const held =
      has('weight', 'value', 'cost') ||
      (has('quantity') && !/^shares$/i.test(find('quantity')?.header ?? ''));
    if (has('market_cap') && named && !held) return 'securities';
    if ((named || has('name')) && has('quantity', 'weight', 'value')) return 'holdings';
    const bars = columns.filter(({ header }) => /^(open|high|low|close)$/i.test(header));
    if (bars.length === 4 && !has('name')) return 'prices';
    if (!has('symbol')) return undefined;
    return columns.length === 1 ? 'holdings' : 'securities';
  }

  if (has('symbol') && /(^|[^a-z])facts?([^a-z]|$)/i.test(name)) return 'facts';
  if (isTransactions(columns)) return 'skip';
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
  if ((named || has('name')) && has('quantity', 'weight') && !has('volume')) {
    if (
      oneDay ||
      has('cost', 'unit_cost', 'account', 'name') ||
      (has('quantity') && (has('weight', 'value') || !factShaped))
    )
      return 'holdings';
  }
  if (named && oneDay && has('market_cap') && has('name', 'sector')) return 'securities';
  if (named && !priced && has('name') && !has('fact', 'dividend', 'split', 'amount', 'ratio') && !factShaped)
    return 'securities';
  if (priced) return !named && has('currency') && new Set(valuesIn('currency')).size > 1 ? 'fx' : 'prices';
  if (has('rate') && !has('fact')) return 'fx';
  if (has('fact') && named) return 'facts';
  if (has('dividend') || (has('amount') && (/div/i.test(name) || /^ex/i.test(find('date')?.header ?? ''))))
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
