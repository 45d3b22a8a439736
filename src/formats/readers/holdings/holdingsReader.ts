import Decimal from 'decimal.js';
import { isoDate } from '../../../engine/calendar/day';
import type { ColumnRole } from '../../../engine/data/dataset/importChoices';
import { CASH_SYMBOL, type Statement, type StatementLine } from '../../../engine/portfolio/account/statement';
import { cellText, wordKey } from '../../cells/cellText';
import { isNumber, parseFigure } from '../../cells/parseNumber';
import { isCapitalTicker, isTicker, tickerOf } from '../../cells/ticker';
import { filledCells, isHeader } from '../../tables/findTable';
import { isCashReport } from '../../tables/kindOf';
import { currencyInHeader } from '../../tables/meaningOf';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { asOfDay } from '../records/asOfDay';
import { assetKind } from './assetKind';
import { cashReportReader } from './cashReportReader';
import { acquiredDays, latestSnapshot } from './holdingDates';
import { currencyIn, defined, recordReader, wordsIn, type TableReader } from '../tableReader';
import { weightColumn } from './weightColumn';

const TOTAL =
  /^((account|grand|portfolio|positions?) )?(sub ?)?totals?\b|\btotals?:?$|^(summe|gesamt\w*|totale|totaal|net assets)$/i;
const FIGURES = ['quantity', 'value', 'weight'] as const;

function isTotal(row: Row, symbol: string | undefined): boolean {
  if (symbol && isTicker(symbol) && !TOTAL.test(symbol)) return false;
  const label =
    symbol ??
    filledCells(row)
      .slice(0, 3)
      .find((text) => TOTAL.test(text)) ??
    '';
  return TOTAL.test(label) && !/\b(fund|etf|index|return|inc|se|sa)\b/i.test(label);
}

/** The account that the rows above name: "Positions for account X as of ...", or a line of its own. */
function accountInTitles(titles: readonly Row[]): string | undefined {
  const lines = titles.map((row) => filledCells(row).join(' ').slice(0, 300));
  const named = lines.map(
    (line) => /\b(?:for account|^account(?: name| number)?:) (.+?)(?: as of .*)?$/i.exec(line)?.[1],
  );
  const own = /^[^,]{1,50}(\.{3}|[X*]{3,}-?|[ _-])[\dXY]{3,4}$/.exec(lines.at(-1) ?? '')?.[0];
  return (own && !/\b(19|20)\d\d$/.test(own) ? own : undefined) ?? named.findLast(Boolean);
}

function decimalsIn(table: OpenTable, role: ColumnRole): (row: Row) => string | undefined {
  const column = table.column(role);
  const numbers = column && new NumberColumn(table, column);
  return (row) => {
    // Brokers write a word, such as "Incomplete", where they do not know the cost.
    const unknown = column && /cost/.test(role) && !/\d/.test(row.cells[column.index] ?? '');
    const text = unknown ? undefined : numbers?.text(row);
    return text && new Decimal(text).toFixed();
  };
}

function identifierIn(table: OpenTable, row: Row): string | undefined {
  return wordsIn(row, table.column('isin') ?? table.column('cusip') ?? table.column('identifier'));
}

function linesOf(table: OpenTable, rows: readonly Row[]): StatementLine[] {
  const words = (row: Row, role: ColumnRole): string | undefined => wordsIn(row, table.column(role));
  const [quantityOf, priceOf, valueOf, costOf, unitCostOf] = (
    ['quantity', 'close', 'value', 'cost', 'unit_cost'] as const
  ).map((role) => decimalsIn(table, role));
  const [weights, ticker, priceAt] = [table.column('weight'), table.column('symbol'), table.column('close')];
  const weightOf = weights && weightColumn(table, weights, rows);
  const acquired = acquiredDays(table, rows);
  const account = accountInTitles(table.origin.titles);
  const maturity = table.layout.columns.find((column) => /^maturity/i.test(column.header));
  const plainType = wordKey(table.column('type')?.header ?? '') === 'type';

  return rows.flatMap((row, at) => {
    const written = words(row, 'symbol') ?? '';
    const symbol = isTicker(written) || !/\s/.test(written) ? tickerOf(written) : written;
    const [quantity, price, value, unitCost] = [quantityOf(row), priceOf(row), valueOf(row), unitCostOf(row)];
    const name = words(row, 'name');
    // At some brokers "Type" is the account's, Cash or Margin, and says nothing of the asset.
    const ofAccount =
      plainType && Number(price ?? 1) !== 1 && /^(cash|margin)/.test(wordKey(words(row, 'type') ?? ''));
    const kind =
      assetKind({
        symbol: symbol.slice(0, 200).toUpperCase(),
        name: name?.slice(0, 200) ?? '',
        type: ofAccount
          ? (words(row, 'asset_class') ?? '')
          : (words(row, 'type') ?? words(row, 'asset_class') ?? ''),
        price: price === undefined ? undefined : Number(price),
        matures: wordsIn(row, maturity) !== undefined,
      }) ?? (ticker ? 'other' : 'security');
    const priceCurrency =
      priceAt &&
      (parseFigure(cellText(row.cells[priceAt.index]))?.currency ?? currencyInHeader(priceAt.header));
    const shared = {
      account: words(row, 'account') ?? words(row, 'account_name') ?? account,
      accountName: words(row, 'account') && words(row, 'account_name'),
      assetClass:
        words(row, 'asset_class') ??
        (/^(type|kind)$/i.test(table.column('type')?.header ?? '') ? undefined : words(row, 'type')),
      weight: weightOf?.(row),
      currency: currencyIn(table, row, table.column('currency')) ?? priceCurrency ?? table.choices.currency,
    };
    const amount = value ?? quantity;
    // A broker's fixed rows, such as "Futures Cash", hold nothing when they are empty.
    const isCaption =
      !isCapitalTicker(written) && !/\d/.test(written) && written !== '' && name === undefined;
    if (isCaption && kind !== 'security' && !Number(value) && !Number(quantity) && !shared.weight) return [];
    if (kind === 'cash') {
      const label = name ?? (symbol === CASH_SYMBOL ? undefined : written);
      return defined<StatementLine>({ symbol: CASH_SYMBOL, kind, name: label, value: amount, ...shared });
    }
    const worked =
      kind === 'security' && quantity && unitCost
        ? new Decimal(unitCost).times(quantity).toFixed()
        : undefined;
    return defined<StatementLine>({
      symbol:
        symbol ||
        (ticker ? undefined : identifierIn(table, row)) ||
        name ||
        identifierIn(table, row) ||
        table.fail(row.line, 'the row has neither a ticker nor a name.'),
      kind,
      name,
      cusip: words(row, 'cusip'),
      isin: words(row, 'isin'),
      quantity,
      price,
      value,
      cost: costOf(row) ?? worked,
      acquired: acquired[at],
      sector: words(row, 'sector'),
      ...shared,
    });
  });
}

function sourceOf(table: OpenTable, lines: readonly StatementLine[]): Statement['source'] {
  const has = (role: ColumnRole): boolean => table.column(role) !== undefined;
  const headed = (words: RegExp): boolean => table.layout.columns.some(({ header }) => words.test(header));
  if (has('cost') || has('unit_cost') || (headed(/\bacc(oun)?t\b/i) && !headed(/net ?assets/i)))
    return 'broker';
  if (!has('quantity') && !has('value')) return 'list';
  return lines.some(({ weight }) => weight !== undefined) || (has('weight') && table.layout.vendor)
    ? 'fund'
    : 'broker';
}

/** Reads a fund's holdings, a broker's positions, target weights or a list of tickers. */
export function holdingsReader(table: OpenTable): TableReader {
  if (isCashReport(table.layout.columns[0]?.header)) return cashReportReader(table);
  table.required('symbol', 'identifier', 'cusip', 'isin', 'name');
  const figures = FIGURES.flatMap((role) => table.column(role) ?? []);
  const detail = table.layout.columns.find((column) =>
    /^(datadiscriminator|levelofdetail)$/.test(wordKey(column.header)),
  );

  function isRecord(row: Row): boolean {
    const symbol = wordsIn(row, table.column('symbol'));
    if (isTotal(row, symbol) || row.cells[0].startsWith('# ')) return false;
    const named = symbol ?? wordsIn(row, table.column('name')) ?? identifierIn(table, row);
    const filled = filledCells(row).length;
    const counted = figures.some((column) => isNumber(cellText(row.cells[column.index]).replace(/^</, '')));
    if (counted && named === undefined) {
      // A row of totals has no price, so one that has is a holding that must not be lost.
      if (isNumber(wordsIn(row, table.column('close')) ?? '')) return true;
      table.warn(`line ${row.line} has figures but no ticker or name, and is taken for a total.`);
    }
    if (counted) return named !== undefined && !(named.endsWith(':') && filled === 2);
    if (symbol === undefined || isHeader(row)) return false;
    return figures.length === 0 ? isTicker(symbol) : isCapitalTicker(symbol) && row.cells.length > 1;
  }

  return recordReader(table, isRecord, (all) => {
    // A statement may give each position as a summary and again as its lots.
    const isLot = (row: Row): boolean => /^lot$/i.test(wordsIn(row, detail) ?? '');
    const rows = latestSnapshot(table, all.every(isLot) ? all : all.filter((row) => !isLot(row)));
    const lines = linesOf(table, rows);
    for (const { symbol } of lines) table.symbols.add(symbol);
    if (!table.column('symbol'))
      table.ask('columns', 'It has no column of tickers, so identifiers or names stand in for them.');
    const source = sourceOf(table, lines);
    if (source === 'broker' && !table.column('quantity'))
      table.ask('columns', 'No header says "quantity", so only the values are read.');
    const asOf =
      lines.some((line) => line.acquired !== undefined) && !table.column('acquired')
        ? undefined
        : asOfDay(table, rows);
    if (asOf !== undefined) table.settings.asOf = isoDate(asOf);
    const names = table.origin.titles.map((row) =>
      filledCells(row)
        .filter((text) => !text.endsWith(':'))
        .join(' '),
    );
    const title = names.find(
      (name) => /\b(etf|fund|trust|index)\b/i.test(name) && name.length < 120 && !/as of/i.test(name),
    );
    return { statement: defined({ source, title, asOf, lines }) };
  });
}
