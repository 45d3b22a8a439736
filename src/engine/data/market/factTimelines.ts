import type { Day } from '../../calendar/day';
import { numberOn, sharesOutstandingOn, type FactColumn } from './facts';
import type { FactTimeline, Market, Security } from './market';

function timelineOf(name: string, column: FactColumn, securities: readonly Security[]): FactTimeline {
  const byDay = new Map<Day, number[]>();
  for (const security of securities) {
    const { id, shareEvents } = security;
    const history = column[id];
    if (!history) continue;
    const isShareCount = name === 'shares_outstanding';
    for (const day of isShareCount
      ? [...history.days, ...shareEvents.map((event) => event.day)]
      : history.days) {
      const value = isShareCount ? sharesOutstandingOn(column, security, day) : numberOn(column, id, day);
      if (!byDay.get(day)?.push(id, value)) byDay.set(day, [id, value]);
    }
  }
  return [...byDay]
    .sort(([a], [b]) => a - b)
    .map(([day, changes]) => ({ day, changes: new Float64Array(changes) }));
}

export function factTimelines(facts: Market['facts'], securities: readonly Security[]): Market['timelines'] {
  return new Map([...facts].map(([name, column]) => [name, timelineOf(name, column, securities)]));
}

/** A fact's values once so many steps of its timeline have been applied. */
interface Snapshot {
  readonly steps: number;
  readonly values: Float64Array;
}

const latest = new WeakMap<Market['facts'], Map<string, Snapshot>>();

/**
 * A fact for every security on a day, by id: true is 1, and NaN is missing. The array must not be changed.
 * Reviews ask in order of date, so each answer is made from the one before.
 */
export function factValuesOn(market: Market, name: string, day: Day): Float64Array {
  let snapshots = latest.get(market.facts);
  if (!snapshots) latest.set(market.facts, (snapshots = new Map()));
  const timeline = market.timelines.get(name) ?? [];
  let last = snapshots.get(name);
  if (last && last.steps > 0 && timeline[last.steps - 1].day > day) last = undefined;

  let steps = last?.steps ?? 0;
  const isDue = (): boolean => steps < timeline.length && timeline[steps].day <= day;
  if (last && !isDue()) return last.values;
  const values = last?.values.slice() ?? new Float64Array(market.securities.length).fill(NaN);
  for (; isDue(); steps++) {
    const { changes } = timeline[steps];
    for (let k = 0; k < changes.length; k += 2) values[changes[k]] = changes[k + 1];
  }
  snapshots.set(name, { steps, values });
  return values;
}

/** Reads a true/false fact. Missing is false, except that a company is relevant until marked otherwise. */
export function flagReader(market: Market, name: string, day: Day): (id: number) => boolean {
  const values = factValuesOn(market, name, day);
  const missing = name === 'theme_relevant';
  return (id) => (Number.isNaN(values[id]) ? missing : values[id] !== 0);
}
