import type { Day } from '../calendar/day';
import type { IndexRun } from '../index/calculation/indexRun';
import { holdingsOn } from '../index/results/holdingsOn';
import { positionIn } from '../index/results/positionIn';
import { concentration, type Concentration } from './concentration';
import {
  BY_SECTOR,
  countryOf,
  groupTotals,
  ifClassified,
  type Grouping,
  type GroupTotal,
} from './groupTotals';
import { indexYield } from './indexYield';

export interface Weighted {
  readonly symbol: string;
  readonly name: string;
  readonly sector: string;
  readonly weight: number;
}

/** What an index holds after one day's close. Each list is largest first. */
export interface Composition extends Concentration {
  readonly day: Day;
  readonly holdings: readonly Weighted[];
  readonly groupedBy: Grouping['kind'];
  /** These two are empty where the data names none. */
  readonly sectors: readonly GroupTotal[];
  readonly countries: readonly GroupTotal[];
  readonly dividendYield?: number;
}

export function composition(run: IndexRun, onOrBefore: Day, grouping: Grouping = BY_SECTOR): Composition {
  const day = run.days[positionIn(run, onOrBefore)];
  const held = holdingsOn(run, day);
  const by = (groupOf: Grouping['groupOf']): GroupTotal[] =>
    ifClassified(
      groupTotals(
        held,
        ({ security }) => groupOf(security),
        ({ weight }) => weight,
      ),
    );
  return {
    day,
    holdings: held.map(({ security, weight }) => ({
      symbol: security.symbol,
      name: grouping.nameOf(security),
      sector: grouping.groupOf(security),
      weight,
    })),
    groupedBy: grouping.kind,
    sectors: by(grouping.groupOf),
    countries: grouping.kind === 'Sector' ? by(countryOf) : [],
    dividendYield: indexYield(run, day),
    ...concentration(held.map(({ weight }) => weight)),
  };
}
