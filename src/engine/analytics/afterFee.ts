import type { Series } from '../data/market/marketData';
import { yearsSince } from './annualise';

/** The series after a yearly fee, which accrues by the calendar from its first day. */
export function afterFee({ days, values }: Series, fee: number): Series {
  if (fee === 0) return { days, values };
  const years = yearsSince(days[0]);
  return { days, values: values.map((value, k) => value * (1 - fee) ** years(days[k])) };
}
