import type { Security } from '../../data/market/market';
import type { Selecting, SelectionStep } from './selecting';
import { takeAlways } from './always.apply';
import { applyBuffer } from './buffer.apply';
import { fillWithinLimits } from './limits.apply';
import { rankContenders } from './ranking.apply';
import type { SELECTION_STEPS } from './selection';
import { applySwaps } from './swaps.apply';
import { issuerIds } from '../../data/market/issuerIds';
import { readMeasure } from '../measures/measureOn';
import { Outcome, Verdicts } from '../verdicts';

/** In the order in which they run. */
const STEPS: Record<keyof typeof SELECTION_STEPS, SelectionStep> = {
  always: takeAlways,
  ranking: rankContenders,
  buffer: applyBuffer,
  swaps: applySwaps,
  limits: fillWithinLimits,
};

function runSteps(contenders: readonly Security[], selecting: Selecting): void {
  Object.values(STEPS).reduce((left, step) => step(left, selecting), contenders);
}

/** Each issuer contends as its best class, and its other classes share that one's fate. */
function selectIssuers(passed: readonly Security[], selecting: Selecting): void {
  const { on, selection, verdicts } = selecting;
  const issuers = issuerIds(on.market);
  const held = new Uint8Array(issuers.length);
  for (let id = 0; id < issuers.length; id++) held[issuers[id]] |= verdicts.isMember[id];
  const own = new Verdicts(held.map((_, id) => held[issuers[id]]));
  own.outcome.set(verdicts.outcome);
  const [{ measure, order }] = selection.rankBy;
  const read = readMeasure(measure, on);
  const isForced = ({ id }: Security): boolean => verdicts.outcome[id] === Outcome.forcedIn;
  const sign = order === 'highest' ? 1 : -1;
  const leaders: (Security | undefined)[] = new Array(issuers.length);
  const leaderOf = (security: Security): Security => (leaders[issuers[security.id]] ??= security);
  for (const security of passed) {
    const rival = leaderOf(security);
    if (rival === security || isForced(rival)) continue;
    const isBetter = Number.isNaN(read(rival))
      ? !Number.isNaN(read(security))
      : sign * read(security) > sign * read(rival);
    if (isBetter || isForced(security)) leaders[issuers[security.id]] = security;
  }
  runSteps(
    passed.filter((security) => leaderOf(security) === security),
    { ...selecting, verdicts: own },
  );
  verdicts.ranked = own.ranked;
  for (const security of passed) {
    const { id } = security;
    const leader = leaderOf(security);
    if (!isForced(security))
      verdicts.outcome[id] = isForced(leader) ? Outcome.passed : own.outcome[leader.id];
    verdicts.rank[id] = own.rank[leader.id];
    verdicts.value[id] = own.value[leader.id];
    verdicts.step[id] = own.step[leader.id];
  }
}

/** Chooses among those that passed the screens, and records each one's outcome. */
export function applySelection(passed: readonly Security[], selecting: Selecting): void {
  (selecting.selection.unit === 'issuer' ? selectIssuers : runSteps)(passed, selecting);
}
