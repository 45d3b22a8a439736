import type { Security } from '../../data/market/market';
import type { Selecting, SelectionStep } from './selecting';
import { takeAlways } from './always.apply';
import { applyBuffer } from './buffer.apply';
import { fillWithinLimits } from './limits.apply';
import { rankContenders } from './ranking.apply';
import type { SELECTION_STEPS } from './selection';
import { greatest, least } from 'd3';
import { applySwaps } from './swaps.apply';
import { groupsOf } from '../grouping.read';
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
  const held = new Set(
    on.market.securities.filter(({ id }) => verdicts.isMember[id]).map(({ issuer }) => issuer),
  );
  const own = new Verdicts(Uint8Array.from(on.market.securities, ({ issuer }) => Number(held.has(issuer))));
  own.outcome.set(verdicts.outcome);
  const [{ measure, order }] = selection.rankBy;
  const read = readMeasure(measure, on);
  const isForced = ({ id }: Security): boolean => verdicts.outcome[id] === Outcome.forcedIn;
  const issuers = [...groupsOf(passed, ({ issuer }) => issuer).values()].map((classes) => ({
    classes,
    leader: classes.find(isForced) ?? (order === 'highest' ? greatest : least)(classes, read) ?? classes[0],
  }));
  runSteps(
    issuers.map(({ leader }) => leader),
    { ...selecting, verdicts: own },
  );
  verdicts.ranked = own.ranked;
  for (const { classes, leader } of issuers) {
    for (const security of classes) {
      const { id } = security;
      if (!isForced(security))
        verdicts.outcome[id] = isForced(leader) ? Outcome.passed : own.outcome[leader.id];
      verdicts.rank[id] = own.rank[leader.id];
      verdicts.value[id] = own.value[leader.id];
      verdicts.step[id] = own.step[leader.id];
    }
  }
}

/** Chooses among those that passed the screens, and records each one's outcome. */
export function applySelection(passed: readonly Security[], selecting: Selecting): void {
  (selecting.selection.unit === 'issuer' ? selectIssuers : runSteps)(passed, selecting);
}
