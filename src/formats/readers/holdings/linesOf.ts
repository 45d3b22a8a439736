import { CASH_SYMBOL, type AssetKind, type StatementLine } from '../../../engine/portfolio/account/statement';
import { wordKey } from '../../cells/cellText';
import { exchangeCode } from '../../cells/exchangeCode';
import { isCapitalTicker, isTicker, tickerOf } from '../../cells/ticker';
import { multiplierOf } from '../../tables/arithmetic';
import type { Row } from '../../tables/row';
import { defined, wordsIn } from '../tableReader';
import { assetKind, isCashLabel, isMoneyFund } from './assetKind';
import type { HoldingCells } from './HoldingCells';
import { acquiredDays } from './holdingDates';
import { moneyReader, SLACK } from './moneyOf';
import type { HeldRow } from './sortRows';
import type { PlacedLine } from './tableHoldings';
import { weightColumn } from './weightColumn';

/** "Birch Index Fund (BRCHX)", "Alder Corp (NASDAQ:ALDR)" or "ALDR - Alder Corp". */
function tickerInName(name: string): string | undefined {
  const [, ticker] =
    /\((?:[A-Z]+: ?)?([A-Z]{1,5}(?:[./][A-Z])?)\)\W*$/.exec(name) ??
    /^([A-Z]{1,5}) [-–] \w*[a-z]/.exec(name) ??
    [];
  return /^(USD|EUR|GBP|CHF|CAD|ACC|DIST|ADR|REIT|THE|NEW|DE|UK|US|ETF|CIT|[A-Z])$/.test(ticker ?? '')
    ? undefined
    : ticker;
}

/** The ticker as written, without a broker's marks beside it. */
function writtenSymbol(cells: HoldingCells, row: Row): string {
  const written = cells.words(row, 'symbol')?.replace(/ +[!†‡].*$|(?<=[A-Z]) ?\*$(?<!\*\*)/, '');
  if (written !== undefined) return /^cash\b/i.test(written) ? written : (tickerInName(written) ?? written);
  const isLots = !cells.has('symbol') && cells.label(row) === undefined;
  return (
    (isLots
      ? cells.table.origin.symbol
      : cells.has('symbol')
        ? undefined
        : tickerInName(cells.words(row, 'name') ?? '')) ?? ''
  );
}

/** Turns the rows that are holdings into a statement's lines. A fund's money funds are all cash. */
export function linesOf(cells: HoldingCells, rows: readonly HeldRow[], ofFund: boolean): PlacedLine[] {
  const { table } = cells;
  const weights = table.column('weight');
  const weightOf =
    weights &&
    weightColumn(
      table,
      weights,
      rows.map(({ row }) => row),
    );
  const acquired = acquiredDays(cells, rows);
  const moneyOf = moneyReader(cells);
  const [maturity, accruedAt] = [cells.headed(/^maturity/i), cells.headed(/^accrued/i)];
  const plainType = /^(type|kind)$/.test(wordKey(table.column('type')?.header ?? ''));
  // Some fund companies put the fund's name under "Account Name".
  const namesAccount =
    cells.has('name') || !rows.every(({ row }) => /\bfund\b/i.test(cells.words(row, 'account_name') ?? ''));
  const accountType = cells.headed(/^account (type|registration)$/i);

  function kindOf(row: Row, about: Row, symbol: string, section: string | undefined): AssetKind {
    const [quantity, price, value] = (['quantity', 'close', 'value'] as const).map((role) =>
      cells.trial(row, role),
    );
    const type = cells.words(about, 'type');
    // At some brokers "Type" is the account's, Cash or Margin, and says nothing of the asset.
    const ofAccount = plainType && /^(cash|margin)/.test(wordKey(type ?? '')) && (price || 1) !== 1;
    // Cash may be written as one unit at the price of the balance.
    const unitValue =
      symbol === 'CASH' && quantity === 1 ? 1 : Number.isNaN(price) ? value / quantity : price;
    return (
      assetKind({
        symbol: symbol.slice(0, 200).toUpperCase(),
        name: cells.words(about, 'name')?.slice(0, 200) ?? '',
        type: (ofAccount ? undefined : type) ?? cells.words(about, 'asset_class') ?? '',
        section: section ?? '',
        price: Number.isFinite(unitValue) ? unitValue : undefined,
        multiplier: value ? multiplierOf(quantity, price, value, 5 * SLACK) : undefined,
        matures: wordsIn(about, maturity) !== undefined,
        tradable: !ofFund && quantity > 0,
      }) ?? (cells.has('symbol') ? 'other' : 'security')
    );
  }

  return rows.flatMap(({ row, position = row, block, account, section, isUnnamed }, at) => {
    const words = (role: Parameters<HoldingCells['words']>[1]): string | undefined =>
      cells.words(position, role);
    const written = isUnnamed ? 'n/a' : writtenSymbol(cells, position);
    const symbol = !isUnnamed && (isTicker(written) || !/\s/.test(written)) ? tickerOf(written) : written;
    const name = words('name') ?? (namesAccount ? undefined : words('account_name'));
    const isUnnamedCash = !symbol && !name && /cash/i.test(row.cells.join());
    const kind = isUnnamedCash ? 'cash' : isUnnamed ? 'other' : kindOf(row, position, symbol, section);
    const { mismatch, ...money } = moneyOf(row, kind, symbol);
    const accountName = (namesAccount ? words('account_name') : undefined) ?? wordsIn(position, accountType);
    const shared = {
      account: words('account') ?? (namesAccount ? words('account_name') : undefined) ?? account,
      accountName: words('account') && accountName,
      assetClass:
        words('asset_class') ??
        (plainType ? undefined : words('type')) ??
        (kind !== 'cash' || isCashLabel(section ?? '') ? section : undefined),
      weight: weightOf?.(row),
    };
    // A broker's fixed rows, such as "Futures Cash", hold nothing when they are empty.
    const isCaption =
      !isCapitalTicker(written) && !/\d/.test(written) && written !== '' && name === undefined;
    if (isCaption && kind !== 'security' && !Number(money.value) && !Number(money.quantity) && !shared.weight)
      return [];
    const exchange = words('exchange');
    const held: StatementLine =
      kind === 'cash'
        ? {
            symbol: CASH_SYMBOL,
            kind,
            name: name ?? (symbol === CASH_SYMBOL ? undefined : written || undefined),
            value: money.value ?? (money.quantity === '1' ? money.price : undefined) ?? money.quantity,
            currency: money.currency,
            ...shared,
          }
        : {
            symbol:
              symbol ||
              (cells.has('symbol') && kind !== 'bond' ? undefined : cells.identifier(position)) ||
              name ||
              cells.identifier(position) ||
              table.fail(row.line, 'the row has neither a ticker nor a name.'),
            kind,
            name,
            cusip: words('cusip'),
            isin: words('isin'),
            ...money,
            acquired: acquired[at],
            exchange: exchange && exchangeCode(exchange),
            sector: words('sector'),
            ...shared,
            ...(isMoneyFund(symbol) && { assetClass: 'Cash' }),
          };
    return {
      held: defined(held),
      line: row.line,
      block,
      mismatch,
      accrued: cells.trial(row, accruedAt) || undefined,
    };
  });
}
