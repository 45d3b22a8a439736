import type { Series } from '../data/market/marketData';
import { yearsBetween } from './annualise';

/** The series after a yearly fee, which accrues by the calendar from its first day. */
export function afterFee({ days, values }: Series, fee: number): Series {
  return { days, values: values.map((value, k) => value * (1 - fee) ** yearsBetween(days[0], days[k])) };
}
