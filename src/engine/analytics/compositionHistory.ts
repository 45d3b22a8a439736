import type { IndexRun } from '../index/calculation/indexRun';
import type { Security } from '../data/market/market';
import { holdingsOn, type Holding } from '../index/results/holdingsOn';
import { monthlyReturns } from './calendarReturns';
import { concentration, type Concentration } from './concentration';
import { BY_SECTOR, countryOf, groupTotals, ifClassified, largestGroups, type Grouping } from './groupTotals';

const MOST_GROUPS = 8;

export interface GroupHistory {
  readonly name: string;
  readonly values: Float64Array;
}

/** At the launch, each month's end and the last day. Groups come largest first, on average. */
export interface CompositionHistory {
  readonly days: Int32Array;
  readonly groupedBy: Grouping['kind'];
  readonly sectors: readonly GroupHistory[];
  readonly countries: readonly GroupHistory[];
  readonly concentration: readonly Concentration[];
}

function weightsBy(groupOf: (security: Security) => string, samples: readonly Holding[][]): GroupHistory[] {
  const totals = samples.map((holdings) =>
    groupTotals(
      holdings,
      ({ security }) => groupOf(security),
      ({ weight }) => weight,
    ),
  );
  const overall = groupTotals(
    totals.flat(),
    ({ name }) => name,
    ({ value }) => value,
  );
  const groups = largestGroups(overall, MOST_GROUPS).map(({ name }) => ({
    name,
    values: new Float64Array(samples.length),
  }));
  const byName = new Map(groups.map(({ name, values }) => [name, values]));
  totals.forEach((sample, k) => {
    for (const { name, value } of sample) (byName.get(name) ?? groups[MOST_GROUPS - 1].values)[k] += value;
  });
  return ifClassified(groups);
}

export function compositionHistory(run: IndexRun, grouping: Grouping = BY_SECTOR): CompositionHistory {
  const monthEnds = monthlyReturns({ days: run.days, values: run.levels.gtr }).map(({ to }) => to);
  const days = [run.days[0], ...monthEnds];
  const samples = days.map((day) => holdingsOn(run, day));
  return {
    days: Int32Array.from(days),
    groupedBy: grouping.kind,
    sectors: weightsBy(grouping.groupOf, samples),
    countries: grouping.kind === 'Sector' ? weightsBy(countryOf, samples) : [],
    concentration: samples.map((holdings) => concentration(holdings.map(({ weight }) => weight))),
  };
}
