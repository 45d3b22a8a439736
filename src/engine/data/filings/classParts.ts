import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { FiledCount } from '../market/filer';
import type { PriceSeries } from '../market/marketData';
import type { PricedClass } from './countDoubts';
import { sharesOn } from './floatShares';

/** A class that trades less than this much of another is a small one, such as a founding family's. */
const THIN = 0.1;
const TRADING_DAYS = 250;

/** Each class's part of the company on the cover of the last annual report by a day, if one was imported. */
export function partsByCover(
  classes: readonly PricedClass[],
  counts: readonly FiledCount[],
  day: Day,
): number[] | undefined {
  const parts = classes.map(({ facts, placing }) => {
    const row = facts.findLast((each) => each.day <= day && each.origins?.shares_outstanding);
    const whole = row && counts.findLast(({ filed }) => filed <= row.day);
    return whole ? Number(row.values.shares_outstanding) / sharesOn(whole, row.day, placing.splits) : NaN;
  });
  const sum = parts.reduce((all, part) => all + part);
  return sum > 0.1 && sum < 1.1 && (classes.length > 1 || sum < 0.9) ? parts : undefined;
}

function dailyValue({ days, closes, volumes }: PriceSeries, day: Day): number {
  const end = Math.max(0, lastOnOrBefore(days, day)) + 1;
  const start = Math.max(0, end - TRADING_DAYS);
  let value = 0;
  for (let at = start; at < end; at++) value += closes[at] * volumes[at] || 0;
  return value / (end - start);
}

/** Each class's part of the company's value where no filing gives it: equal parts, unless one is hardly traded. */
export function estimatedParts(classes: readonly PricedClass[], day: Day): { parts: number[]; how: string } {
  const values = classes.length > 1 ? classes.map(({ series }) => dailyValue(series, day)) : [1];
  const least = Math.min(...values);
  if (!(least > 0 && least < THIN * Math.max(...values)))
    return { parts: classes.map(() => 1 / classes.length), how: 'equally by value' };
  const all = values.reduce((sum, value) => sum + value);
  return { parts: values.map((value) => value / all), how: 'by how much each is traded' };
}
