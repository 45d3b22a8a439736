import { validDay, type Day } from '../../calendar/day';
import type { Holding } from './portfolio';

type Named = Pick<Holding, 'symbol' | 'name'>;

const ENDS =
  /\b(?:exp|due|mtd|mat(?:urity|ures)?)\W+(?:(\d{4})-(\d\d)-(\d\d)|(\d\d?)\/(\d\d?)\/(\d{4}|\d\d))\b/i;

/** An option's own code, as in `AAPL 240119C00150000` or `-AAPL240119C150`, and Schwab's `AAPL 01/19/2024 150.00 C`. */
const OPTION_ENDS = /^-?[A-Z.]{1,6}\s*(?:(\d\d)(\d\d)(\d\d)[CP]\d|(\d\d)\/(\d\d)\/(\d{4}) [\d.]+ [CP]$)/;

/** The day on which a bond matures or an option expires, where its description or its code says so. */
export function endDayOf({ symbol, name = symbol }: Named): Day | undefined {
  const found = ENDS.exec(name) ?? OPTION_ENDS.exec(symbol);
  if (!found) return undefined;
  const [year, month, date] = (found[1] ? [1, 2, 3] : [6, 4, 5]).map((group) => Number(found[group]));
  return validDay(year < 100 ? 2000 + year : year, month, date);
}

/** A description without its coupon and dates, for use in a sentence. */
export function briefName({ symbol, name }: Named): string {
  return (name || symbol).replace(/\s+(CPN|MTD|DTD|DUE|EXP)\b.*/, '');
}
