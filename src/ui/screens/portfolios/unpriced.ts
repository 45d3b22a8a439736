import type { Proposal } from '../../../engine/portfolio/proposal';
import { plural } from '../../kit/format/number';

/** The holdings that are in no total, for want of a price or a value. */
export function unpricedIn({ untraded }: Pick<Proposal, 'untraded'>): string[] {
  return untraded.flatMap(({ holding }) => (holding.value === undefined ? holding.symbol : []));
}

export function unpricedText(count: number): string {
  return `${plural(count, 'holding has', 'holdings have')} no price`;
}
