import type { Security } from '../../data/market/market';
import { valueText } from '../../text/numbers';
import { measureLabel, measureUnit } from '../measures/measure';
import { readMeasure } from '../measures/measureOn';
import { Outcome, Verdicts } from '../verdicts';
import { attributeValueLabel } from '../words';
import type { SelectionStep } from './selecting';
import { inCounts, type Selection } from './selection';
import { sortedByScore } from './sortedByScore';

/** Orders the contenders best first and records each rank. Those beyond the pool are left off. */
export const rankContenders: SelectionStep = (contenders, selecting) => {
  const { on, selection, verdicts } = selecting;
  const { outcome, value, rank } = verdicts;
  const keys = selection.rankBy.map(({ measure, order }) => ({
    read: readMeasure(measure, on),
    sign: order === 'highest' ? -1 : 1,
  }));
  const [primary, ...tieBreaks] = keys;
  const measured = contenders.filter((security) => {
    value[security.id] = primary.read(security);
    if (!Number.isNaN(value[security.id])) return true;
    if (outcome[security.id] === Outcome.passed) outcome[security.id] = Outcome.unranked;
    return false;
  });
  const scores = new Float64Array(measured.length);
  for (let k = 0; k < scores.length; k++) scores[k] = primary.sign * value[measured[k].id];
  const ranked = sortedByScore(measured, scores, (a, b) => {
    for (const { read, sign } of tieBreaks) {
      const first = read(a);
      const second = read(b);
      const difference =
        Number(Number.isNaN(first)) - Number(Number.isNaN(second)) || sign * (first - second);
      if (difference) return difference;
    }
    return a.id - b.id;
  });
  ranked.forEach(({ id }, position) => {
    rank[id] = position + 1;
    if (outcome[id] === Outcome.passed) outcome[id] = Outcome.rankedOut;
  });
  verdicts.ranked = ranked.length;
  selecting.selection = inCounts(selection, ranked.length);
  return ranked.slice(0, selection.pool);
};

/** Why a ranked security is in or out. The count never drifts at the launch. */
export function explainRank(
  selection: Selection,
  verdicts: Verdicts,
  security: Security,
  isLaunch: boolean,
): string {
  const { id } = security;
  const { count, buffer, pool, limits, rankBy, swaps } = inCounts(selection, verdicts.ranked);
  const { measure } = rankBy[0];
  const [rank, outcome] = [verdicts.rank[id], verdicts.outcome[id]];
  if (rank === 0) return `No ${measureLabel(measure)} to rank it by`;
  const ranked = `Ranked ${rank} of ${verdicts.ranked}${selection.unit === 'issuer' ? ' issuers' : ''} by ${measureLabel(measure)} (${valueText(verdicts.value[id], measureUnit(measure))})`;
  const drifts = buffer?.enter !== undefined && !buffer.holdCount && !isLaunch;
  const limit = outcome === Outcome.groupFull ? limits?.[verdicts.step[id]] : undefined;
  if (limit)
    return `${ranked}, but the ${limit.count} places for ${attributeValueLabel(limit.attribute, security[limit.attribute])} were taken`;
  if (outcome === Outcome.swappedIn) return `${ranked}; it takes the place of a member ranked worse`;
  if (outcome === Outcome.swappedOut) return `${ranked}; it gives way to a newcomer ranked better`;
  if (outcome === Outcome.buffered && swaps)
    return `${ranked}; no newcomer ranks well enough to take its place`;
  if (outcome === Outcome.buffered) return `${ranked}; members stay down to rank ${buffer?.stay}`;
  if (outcome === Outcome.rankedIn)
    return drifts
      ? `${ranked}; newcomers enter down to rank ${buffer.enter}`
      : `${ranked}, high enough for one of the ${count} places`;
  if (outcome === Outcome.replacement) return `${ranked}; it replaces a member that leaves`;
  if (outcome === Outcome.noVacancy) return `${ranked}, but this review has no vacancy for it`;
  if (outcome === Outcome.trimmed) return `${ranked}; trimmed to hold the count at ${count}`;
  if (pool !== undefined && rank > pool) return `${ranked}, outside the top ${pool}`;
  if (buffer && verdicts.isMember[id] && rank > buffer.stay)
    return `${ranked}; members need rank ${buffer.stay} or better`;
  return drifts
    ? `${ranked}; newcomers need rank ${buffer.enter} or better`
    : `${ranked}; the ${count} places were filled`;
}
