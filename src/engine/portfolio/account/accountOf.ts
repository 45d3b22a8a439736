import type { Day } from '../../calendar/day';
import { symbolKey } from '../../data/dataset/symbolKey';
import { InputError } from '../../InputError';
import { notesOn } from '../../text/notesOn';
import { centsText, Money, toPrice, total } from './money';
import type { Account, Holding, Lot } from './portfolio';
import type { StatementLine } from './statement';

function valueOf({ kind, value, quantity, price }: StatementLine): Money | undefined {
  if (value !== undefined) return new Money(value);
  if (kind === 'cash' && quantity !== undefined) return new Money(quantity);
  // Bonds and options are quoted per 100 or per share of a contract, so a price does not give their value.
  const priced = kind === 'security' && quantity !== undefined && price !== undefined;
  return priced ? new Money(quantity).times(price) : undefined;
}

function quantityOf({ symbol, kind, quantity, value, price }: StatementLine): Money {
  if (quantity !== undefined) return new Money(quantity);
  if (kind !== 'security' || (value !== undefined && Number(value) === 0)) return new Money(0);
  if (value !== undefined && Number(price) > 0) return new Money(value).div(price ?? 1).toDecimalPlaces(6);
  throw new InputError(`The holdings give no quantity for ${symbol}.`);
}

function disagrees({ kind, quantity, price, value }: StatementLine): boolean {
  const implied = Math.abs(Number(quantity) * Number(price));
  return kind === 'security' && Math.abs(Math.abs(Number(value)) - implied) > 0.01 * implied + 0.01;
}

function lotOf(line: StatementLine): Lot[] {
  const quantity = quantityOf(line);
  const cost = line.cost === undefined || Number(line.cost) < 0 ? undefined : centsText(new Money(line.cost));
  if ((cost ?? line.acquired) === undefined || quantity.lte(0)) return [];
  const lot = { quantity: quantity.toFixed(), ...(cost !== undefined && { cost }) };
  return [line.acquired === undefined ? lot : { ...lot, acquired: line.acquired }];
}

function holdingOf(lines: readonly StatementLine[], pricedOn: Day): Holding {
  const { symbol, kind } = lines[0];
  const name = lines.find((line) => line.name)?.name;
  const valued = lines.filter((line) => valueOf(line) !== undefined);
  const value = total(valued.map((line) => valueOf(line) ?? 0));
  const assetClass = lines.find((line) => line.assetClass)?.assetClass;
  const quantity = total(lines.map(quantityOf)).toFixed();
  const holding = { symbol, ...(name && { name }), ...(assetClass && { assetClass }), quantity };
  if (kind !== 'security') {
    const known = valued.length > 0 && { value: centsText(value) };
    return { ...holding, kind: kind === 'cash' ? 'other' : kind, ...known, lots: [] };
  }
  // Some brokers give a short position's value without its sign.
  const worth = total(valued.map((line) => valueOf(line)?.abs() ?? 0));
  const price = toPrice(worth.div(total(valued.map((line) => quantityOf(line).abs()))));
  const known = price.isFinite() && price.gt(0) && { price: price.toFixed(), pricedOn };
  return { ...holding, kind, ...known, lots: lines.flatMap(lotOf) };
}

/**
 * One account from a statement's lines. A security's lines are its lots, and its price is value ÷ quantity.
 * Figures in another currency than the account's are left out, with a note.
 */
export function accountOf(
  lines: readonly StatementLine[],
  pricedOn: Day,
  currency = 'USD',
): { account: Account; notes: string[] } {
  const isForeign = (line: StatementLine): boolean => (line.currency ?? currency) !== currency;
  const groups = new Map<string, StatementLine[]>();
  for (const line of lines.filter(({ kind }) => kind !== 'cash')) {
    const key = `${line.kind} ${symbolKey(line.symbol)}`;
    const { symbol, kind, name } = line;
    const usable = isForeign(line) ? { symbol, kind, name, quantity: quantityOf(line).toFixed() } : line;
    groups.set(key, [...(groups.get(key) ?? []), usable]);
  }
  const holdings = [...groups.values()]
    .map((group) => holdingOf(group, pricedOn))
    .filter(({ quantity, value }) => Number(quantity) !== 0 || Number(value ?? 0) !== 0);
  const cash = total(
    lines.filter((line) => line.kind === 'cash' && !isForeign(line)).map((line) => valueOf(line) ?? 0),
  );
  const foreign = new Set(
    lines
      .filter(isForeign)
      .map((line) => `${line.kind === 'cash' ? 'cash' : line.symbol} (${line.currency})`),
  );
  return {
    account: { holdings, cash: cash.toDecimalPlaces(2, Money.ROUND_FLOOR).toFixed(2) },
    notes: notesOn([
      [`Values that are not in ${currency} are left out`, [...foreign]],
      [
        'The value is not quantity × price, so the price is taken as value ÷ quantity',
        lines.filter((line) => !isForeign(line) && disagrees(line)).map(({ symbol }) => symbol),
      ],
    ]),
  };
}

/** A statement's lines by account, in the file's order. Lines that name none are under "". */
export function linesByAccount(lines: readonly StatementLine[]): Map<string, StatementLine[]> {
  const accounts = new Map<string, StatementLine[]>();
  for (const line of lines) {
    const group = accounts.get(line.account ?? '') ?? [];
    accounts.set(line.account ?? '', group);
    group.push(line);
  }
  return accounts;
}
