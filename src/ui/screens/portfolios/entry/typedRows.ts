import { isoDate, tryParseDay } from '../../../../engine/calendar/day';
import { InputError } from '../../../../engine/InputError';
import { Money, total } from '../../../../engine/portfolio/account/money';
import type { FixedWeight, Holding } from '../../../../engine/portfolio/account/portfolio';
import {
  CASH_SYMBOL,
  type AssetKind,
  type StatementLine,
} from '../../../../engine/portfolio/account/statement';
import { fixedWeightsOf } from '../../../../engine/portfolio/target/fixedWeightsOf';
import { parseFigure } from '../../../kit/format/parseFigure';
import { decimalText } from '../money';

/** A row of a grid, as typed. */
export type TypedRow = Readonly<Partial<Record<string, string>>>;

export interface GridField {
  readonly key: string;
  readonly label: string;
  readonly numeric?: boolean;
  readonly options?: readonly string[];
  readonly definition?: string;
}

const KINDS: Readonly<Record<string, AssetKind>> = {
  Shares: 'security',
  Bond: 'bond',
  Option: 'option',
  Other: 'other',
};

export const HOLDING_FIELDS: readonly GridField[] = [
  { key: 'symbol', label: 'Ticker' },
  { key: 'quantity', label: 'Quantity', numeric: true },
  { key: 'price', label: 'Price', numeric: true, definition: 'Needed only where the data set has no price.' },
  {
    key: 'cost',
    label: 'Total cost',
    numeric: true,
    definition: 'Optional, for estimates of gains. Give each tax lot its own row.',
  },
  { key: 'acquired', label: 'Bought on', definition: 'Optional, as YYYY-MM-DD.' },
  { key: 'kind', label: 'Type', options: Object.keys(KINDS) },
  {
    key: 'value',
    label: 'Value',
    numeric: true,
    definition: 'For a bond or an option, which is shown and left alone.',
  },
];

export const WEIGHT_FIELDS: readonly GridField[] = [
  { key: 'symbol', label: 'Ticker' },
  { key: 'weight', label: 'Weight (%)', numeric: true },
  { key: 'price', label: 'Price', numeric: true, definition: 'Needed only where the data set has no price.' },
];

function figureOf(row: TypedRow, key: string, shift = 0): number | undefined {
  const text = row[key]?.trim();
  if (!text) return undefined;
  const figure = parseFigure(text, shift);
  if (figure === undefined) throw new InputError(`The ${key} of ${row.symbol}, "${text}", is not a number.`);
  if (figure < 0 && key !== 'quantity' && key !== 'value')
    throw new InputError(`The ${key} of ${row.symbol} cannot be negative.`);
  return figure;
}

function lineOf(row: TypedRow): StatementLine {
  const symbol = row.symbol?.trim();
  if (!symbol) throw new InputError('A row has figures but no ticker.');
  const textOf = (key: string): string | undefined => {
    const figure = figureOf(row, key);
    return figure === undefined ? undefined : decimalText(figure);
  };
  const date = row.acquired?.trim();
  const acquired = date ? tryParseDay(date) : undefined;
  if (date && acquired === undefined)
    throw new InputError(`The date of ${symbol}, "${date}", is not in the form YYYY-MM-DD.`);
  const kind = [CASH_SYMBOL, '$cash'].includes(symbol) ? 'cash' : (KINDS[row.kind ?? ''] ?? 'security');
  return {
    symbol: kind === 'security' ? symbol.toUpperCase() : symbol,
    kind,
    quantity: textOf('quantity'),
    price: textOf('price'),
    value: textOf('value'),
    cost: textOf('cost'),
    acquired,
    weight: figureOf(row, 'weight', -2),
  };
}

export function linesOf(rows: readonly TypedRow[]): StatementLine[] {
  return rows
    .filter((row) =>
      Object.entries(row).some(([key, text]) => key !== 'kind' && key !== 'dated' && text?.trim()),
    )
    .map(lineOf);
}

/** A row for each lot, and one for the shares that no lot covers. */
export function holdingRows(holdings: readonly Holding[]): TypedRow[] {
  return holdings.flatMap(({ symbol, kind, quantity, price, value, lots }) => {
    const row = { symbol, price, kind: Object.keys(KINDS).find((name) => KINDS[name] === kind) };
    const rest = new Money(quantity).minus(total(lots.map((lot) => lot.quantity)));
    return [
      ...lots.map((lot) => ({
        ...row,
        ...lot,
        acquired: lot.acquired === undefined ? '' : isoDate(lot.acquired),
      })),
      ...(rest.isZero() && lots.length > 0 ? [] : [{ ...row, quantity: rest.toFixed(), value }]),
    ];
  });
}

export function weightRows(weights: readonly FixedWeight[]): TypedRow[] {
  const cash = weights.reduce((rest, { weight }) => rest - weight, 1);
  const rows: readonly FixedWeight[] =
    cash > 1e-9 ? [...weights, { symbol: CASH_SYMBOL, weight: cash }] : weights;
  return rows.map(({ symbol, weight, price, pricedOn, kind }) => ({
    symbol,
    weight: decimalText(weight * 100),
    price,
    kind: kind && Object.keys(KINDS).find((name) => KINDS[name] === kind),
    dated: pricedOn === undefined ? undefined : `${symbol} ${price} ${pricedOn}`,
  }));
}

/** The grid's weights. A price keeps its file's date for as long as it is not typed over. */
export function typedWeights(rows: readonly TypedRow[]): FixedWeight[] {
  const dates = rows.flatMap(({ dated }) => dated ?? []);
  return fixedWeightsOf(linesOf(rows)).weights.map((line) => {
    const lead = `${line.symbol} ${line.price} `;
    const dated = dates.find((text) => text.startsWith(lead));
    return dated ? { ...line, pricedOn: Number(dated.slice(lead.length)) } : line;
  });
}

export function cashLine(amount = 0): StatementLine {
  return { symbol: CASH_SYMBOL, kind: 'cash', value: decimalText(amount) };
}
