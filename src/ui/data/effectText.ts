import type { FindingView } from '../../../workers/data/healthHandlers';
import { formatPercent, formatSignedPercent } from '../format/number';

/** A finding's effect on an index, or without one on its own security. */
export function effectText({ effect, doubt, weight }: FindingView, onIndex = true): string {
  if (!onIndex) return formatSignedPercent(doubt, 1);
  if (weight === 0) return 'Not held';
  if (effect === undefined) return `${formatPercent(weight, 1)} weight`;
  return Math.abs(effect) < 0.00005 ? 'Under 0.01%' : formatSignedPercent(effect);
}
