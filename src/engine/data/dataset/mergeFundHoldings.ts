import { isoDate } from '../../calendar/day';
import { percentText } from '../../text/numbers';
import type { FundHolding } from '../market/marketData';
import { symbolKey } from './symbolKey';

/** One source rounds weights to a hundredth of a per cent where another does not. */
const ROUNDING = 0.000051;

/** The largest way in which two lists of one day's holdings differ, if they do. */
export function holdingsDifference(
  old: readonly FundHolding[],
  incoming: readonly FundHolding[],
): string | undefined {
  const weights = new Map<string, [number, number]>();
  for (const [side, rows] of [old, incoming].entries()) {
    for (const { symbol, weight } of rows) {
      const pair = weights.get(symbolKey(symbol)) ?? [0, 0];
      pair[side] += weight;
      weights.set(symbolKey(symbol), pair);
    }
  }
  const gapOf = ([, [before, after]]: [string, [number, number]]): number => Math.abs(after - before);
  const [largest] = [...weights].sort((a, b) => gapOf(b) - gapOf(a));
  if (!largest || gapOf(largest) <= ROUNDING) return undefined;
  return `${largest[0]} is ${percentText(largest[1][0])} in the first and ${percentText(largest[1][1])} in the second`;
}

/** Funds' holdings, by fund and date. A date is replaced whole, and never mixed from two sources. */
export class FundDates {
  private readonly dates = new Map<string, FundHolding[]>();
  private readonly spellings = new Map<string, string>();

  add(holdings: readonly FundHolding[], onDifference: (fund: string, message: string) => void): void {
    const incoming = new Map<string, FundHolding[]>();
    for (const each of holdings) {
      const fund = this.spellings.get(each.fund.toLowerCase()) ?? each.fund;
      this.spellings.set(fund.toLowerCase(), fund);
      const [key, row] = [`${each.day} ${fund}`, fund === each.fund ? each : { ...each, fund }];
      if (!incoming.get(key)?.push(row)) incoming.set(key, [row]);
    }
    for (const [key, rows] of incoming) {
      const old = this.dates.get(key);
      const difference = old && holdingsDifference(old, rows);
      if (difference)
        onDifference(
          rows[0].fund,
          `two lists of its holdings of ${isoDate(rows[0].day)} differ: ${difference}`,
        );
      this.dates.set(key, rows);
    }
  }

  rows(): FundHolding[] {
    return [...this.dates.values()].flat();
  }
}
