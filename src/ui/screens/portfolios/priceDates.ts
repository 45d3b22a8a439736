import type { Proposal } from '../../../engine/portfolio/proposal';
import { formatDay } from '../../kit/format/date';

export function priceDates({ priceDays }: Pick<Proposal, 'priceDays'>): string {
  if (!priceDays) return 'Prices as entered';
  const { from, to } = priceDays;
  return from === to ? `Prices as of ${formatDay(to)}` : `Prices from ${formatDay(from)} to ${formatDay(to)}`;
}
