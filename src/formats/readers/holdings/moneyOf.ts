import Decimal from 'decimal.js';
import type { AssetKind, StatementLine } from '../../../engine/portfolio/account/statement';
import { cellText } from '../../cells/cellText';
import { currencyCode } from '../../cells/currencyCode';
import { parseFigure } from '../../cells/parseNumber';
import { currencyOfTicker } from '../../cells/ticker';
import { isProduct, multiplierOf, RATE_HEADER } from '../../tables/arithmetic';
import type { Column } from '../../tables/column';
import { currencyInHeader, meaningOf } from '../../tables/meaningOf';
import type { Row } from '../../tables/row';
import { currencyIn, wordsIn } from '../tableReader';
import type { HoldingCells } from './HoldingCells';

type Money = Pick<StatementLine, 'quantity' | 'price' | 'value' | 'cost' | 'currency'> & {
  readonly mismatch?: string;
};

/** A last price and the mark that values a position may be moments apart. */
export const SLACK = 0.01;
const MAJOR_UNITS: Readonly<Record<string, string>> = { GBX: 'GBP', ZAC: 'ZAR', ILA: 'ILS' };

function currencyOfCell(row: Row, column: Column | undefined): string | undefined {
  return (
    column && (parseFigure(cellText(row.cells[column.index]))?.currency ?? currencyInHeader(column.header))
  );
}

/** Reads a row's money so that its price, value and cost are in one currency: that of the value. */
export function moneyReader(cells: HoldingCells): (row: Row, kind: AssetKind, symbol: string) => Money {
  const { table } = cells;
  const [priceAt, valueAt, currencyAt] = (['close', 'value', 'currency'] as const).map((role) =>
    table.column(role),
  );
  const rates = table.layout.columns.filter(({ header }) => RATE_HEADER.test(header));
  const costAt = table.column('cost');
  const ownCostAt = table.layout.columns.find(
    ({ header }) => meaningOf(header)?.role === 'cost' && !currencyInHeader(header),
  );
  const contractSize = cells.headed(/^(mult(iplier)?|contract size)$/i);
  const baseAt = cells.headed(/^((market )?value|base|account|reporting) (currency|ccy)$/i);
  const localAt = cells.headed(/^((market )?price|local|trading|quote) (currency|ccy)$/i);
  const side = cells.headed(/^(long ?\/ ?short|(position )?direction|side)$/i);
  const inDollars = /\$/.test(valueAt?.header ?? '');
  const codeIn = (row: Row, column?: Column): string | undefined => currencyCode(wordsIn(row, column) ?? '');

  return (row, kind, symbol) => {
    const signed = (text?: string): string | undefined =>
      text && /^short$/i.test(wordsIn(row, side) ?? '') ? new Decimal(text).abs().neg().toFixed() : text;
    const [quantity, value] = [signed(cells.exact(row, 'quantity')), signed(cells.exact(row, 'value'))];
    const [written, unitCost, gain] = [
      cells.exact(row, 'close'),
      cells.exact(row, 'unit_cost'),
      cells.exact(row, 'gain'),
    ];
    const [q, p, v] = [Number(quantity), Number(written), Number(value)];
    const stated = currencyIn(table, row, currencyAt);
    const ofPrice = currencyOfCell(row, priceAt) ?? codeIn(row, localAt) ?? stated;
    const ofValue = currencyOfCell(row, valueAt) ?? codeIn(row, baseAt);
    const checkable = q !== 0 && Number.isFinite(q * p * v);
    const size = cells.trial(row, contractSize);
    const multiplier = !checkable
      ? undefined
      : isProduct(q, p, v, size, SLACK)
        ? size
        : multiplierOf(q, p, v, SLACK);
    const inMinorUnits =
      kind === 'security' &&
      multiplier === 0.01 &&
      /^(GB|ZA|IL)/.test(ofValue ?? ofPrice ?? currencyOfTicker(symbol) ?? '');
    const plain = !checkable || (kind === 'security' ? multiplier === 1 : multiplier !== undefined);
    const byRate = rates
      .map((column) => cells.trial(row, column))
      .some((rate) => rate !== 1 && [p * rate, p / rate].some((each) => multiplierOf(q, each, v, SLACK)));
    const local =
      ofPrice ?? currencyOfTicker(symbol) ?? (/[ .][A-Z]{2}$/.test(symbol) ? 'foreign' : undefined);
    // A price in a currency that the row does not name shows in a second value, which it does multiply out to.
    const hasLocalValue = (): boolean =>
      table.layout.columns.some(
        (column) =>
          column.role === 'ignore' &&
          !/cost|prior|prev|begin/i.test(column.header) &&
          isProduct(q, p, cells.trial(row, column)),
      );
    const converted =
      !plain &&
      (inMinorUnits ||
        byRate ||
        (local !== undefined && local !== (ofValue ?? 'USD')) ||
        (ofValue !== undefined && hasLocalValue()));

    const valueIsOwn =
      !converted &&
      (checkable ||
        value === undefined ||
        !(inDollars || /local|trading|price/i.test(currencyAt?.header ?? '')));
    const quoted =
      ofValue ??
      (valueIsOwn
        ? ofPrice
        : inMinorUnits
          ? (ofPrice ?? currencyOfTicker(symbol))
          : byRate && !localAt && stated === 'USD'
            ? stated
            : undefined) ??
      table.choices.currency;
    const currency = converted ? (MAJOR_UNITS[quoted ?? ''] ?? quoted) : quoted;
    const price =
      converted && kind === 'security'
        ? new Decimal(v).div(q).abs().toSignificantDigits(10).toFixed()
        : written;

    const byUnit =
      kind === 'security' && quantity && unitCost && !converted
        ? new Decimal(unitCost).times(quantity).toFixed()
        : undefined;
    const byGain =
      value && gain && kind !== 'cash' && v - Number(gain) !== 0
        ? new Decimal(value).minus(gain).toFixed()
        : undefined;
    const perContract =
      kind !== 'security' && multiplier && quantity && unitCost
        ? new Decimal(unitCost).times(quantity).times(multiplier).toFixed()
        : undefined;
    // A book value may be kept in the account's currency beside a value in the security's.
    const ofCost = currencyOfCell(row, costAt);
    const whole =
      ofCost && currency && ofCost !== currency
        ? cells.trial(row, ownCostAt) || undefined
        : cells.exact(row, 'cost');
    const cost = whole?.toString() ?? byUnit ?? byGain ?? perContract;
    const unexplained = kind === 'security' && !plain && !converted;
    return {
      quantity,
      price,
      value,
      cost,
      currency,
      mismatch: unexplained ? `${quantity} × ${written} is not ${value}` : undefined,
    };
  };
}
