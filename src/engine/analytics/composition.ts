import type { Day } from '../calendar/day';
import type { IndexRun } from '../index/calculation/indexRun';
import { holdingsOn } from '../index/results/holdingsOn';
import { positionIn } from '../index/results/positionIn';
import { concentration, type Concentration } from './concentration';
import { countryOf, groupTotals, sectorOf, type GroupTotal } from './groupTotals';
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
  readonly sectors: readonly GroupTotal[];
  readonly countries: readonly GroupTotal[];
  readonly dividendYield?: number;
}

export function composition(run: IndexRun, onOrBefore: Day): Composition {
  const day = run.days[positionIn(run, onOrBefore)];
  const held = holdingsOn(run, day);
  const by = (groupOf: typeof sectorOf): GroupTotal[] =>
    groupTotals(
      held,
      ({ security }) => groupOf(security),
      ({ weight }) => weight,
    );
  return {
    day,
    holdings: held.map(({ security, weight }) => ({
      symbol: security.symbol,
      name: security.name,
      sector: sectorOf(security),
      weight,
    })),
    sectors: by(sectorOf),
    countries: by(countryOf),
    dividendYield: indexYield(run, day),
    ...concentration(held.map(({ weight }) => weight)),
  };
}
