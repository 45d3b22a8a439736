import type { Day } from '../../calendar/day';
import { symbolKey } from '../../data/dataset/symbolKey';
import { InputError } from '../../InputError';
import { shortList } from '../../text/lists';
import { Money, toPrice } from '../account/money';
import type { FixedWeight } from '../account/portfolio';
import { CASH_SYMBOL, type StatementLine } from '../account/statement';

/** How far from 100% published weights may sum through rounding alone. */
const ROUNDING = 0.01;
/** Less is more likely a slip, such as weights of 2 and 1, than a wish to sell nearly everything. */
const LEAST_SUM = 0.25;

function percent(weight: number): string {
  return `${Number((weight * 100).toFixed(4))}%`;
}

function priceOf({ symbol, price, value, quantity }: StatementLine): string | undefined {
  if (price !== undefined && Number(price) < 0)
    throw new InputError(`The target gives ${symbol} a negative price.`);
  const found = price === undefined ? toPrice(new Money(value ?? 0).div(quantity ?? 0)) : new Money(price);
  return found.isFinite() && found.gt(0) ? found.toFixed() : undefined;
}

/** Each line's weight as given; failing that by value; failing that, as for a list of tickers, equal. */
function weightsOf(lines: readonly StatementLine[], notes: string[]): number[] {
  if (lines.some(({ weight }) => weight !== undefined)) {
    const blank = lines.filter(({ kind, weight }) => kind === 'security' && weight === undefined);
    if (blank.length > 0)
      throw new InputError(`The target gives no weight for ${shortList(blank.map(({ symbol }) => symbol))}.`);
    return lines.map(({ weight }) => weight ?? 0);
  }
  const sum = lines.reduce((all, { value }) => all + Number(value ?? 0), 0);
  notes.push(
    `The target gives no weights, so ${sum > 0 ? 'they are taken from its values' : 'they are equal'}.`,
  );
  return lines.map(({ value }) => (sum > 0 ? Number(value ?? 0) / sum : 1 / lines.length));
}

/** A target from a statement's lines. What the weights leave of 100% is cash. */
export function fixedWeightsOf(
  lines: readonly StatementLine[],
  pricedOn?: Day,
): { weights: FixedWeight[]; notes: string[] } {
  if (lines.length === 0) throw new InputError('The target lists no securities.');
  const notes: string[] = [];
  const given = weightsOf(lines, notes);
  const merged = new Map<string, FixedWeight>();
  lines.forEach((line, i) => {
    if (line.kind !== 'security' && line.kind !== 'cash' && given[i] > 0) {
      const weight = given[i] + (merged.get(symbolKey(line.symbol))?.weight ?? 0);
      merged.set(symbolKey(line.symbol), { symbol: line.symbol, weight, kind: line.kind });
    }
    if (line.kind !== 'security') return;
    if (given[i] < 0)
      throw new InputError(`The target gives ${line.symbol} a negative weight, and trades never go short.`);
    const earlier = merged.get(symbolKey(line.symbol));
    const price = priceOf(line) ?? earlier?.price;
    if (
      earlier?.price !== undefined &&
      !toPrice(earlier.price)
        .minus(price ?? 0)
        .abs()
        .lt('1e-9')
    ) {
      throw new InputError(`The target gives ${line.symbol} two prices, ${earlier.price} and ${price}.`);
    }
    if (earlier) notes.push(`The target lists ${line.symbol} more than once, so its weights are added.`);
    const weight = given[i] + (earlier?.weight ?? 0);
    merged.set(symbolKey(line.symbol), {
      symbol: earlier?.symbol ?? line.symbol,
      weight,
      ...(price && { price }),
      ...(price && pricedOn !== undefined && { pricedOn }),
    });
  });

  const written = given.reduce((all, weight) => all + weight, 0);
  const unit = Math.abs(written / 100 - 1) <= ROUNDING ? 100 : 1;
  const sum = written / unit;
  if (sum > 1 + ROUNDING + 1e-9)
    throw new InputError(`The target's weights sum to ${percent(sum)}, which is more than 100%.`);
  if (sum < LEAST_SUM) {
    throw new InputError(
      `The target's weights sum to only ${percent(sum)}. If the rest is cash, list it as ${CASH_SYMBOL}.`,
    );
  }
  if (sum > 1 + 1e-5) notes.push(`The target's weights sum to ${percent(sum)}, and are scaled to 100%.`);
  if (sum < 1 - 1e-5)
    notes.push(`The target's weights sum to ${percent(sum)}. The other ${percent(1 - sum)} is kept in cash.`);
  const untradable = [...merged.values()].filter(({ kind }) => kind).map(({ symbol }) => symbol);
  if (untradable.length > 0) {
    notes.push(
      `The weight of ${shortList(untradable)} is kept in cash where the account does not hold it already, as only shares are traded.`,
    );
  }
  // Negative cash in a fund must not lever the account.
  const scale = Math.max(
    unit,
    written,
    [...merged.values()].reduce((all, { weight }) => all + weight, 0),
  );
  return { weights: [...merged.values()].map((row) => ({ ...row, weight: row.weight / scale })), notes };
}
