import type { Day } from '../../engine/calendar/day';

/** A flow, such as revenue, from the close of one day to the close of another. */
export interface Flow {
  readonly from: Day;
  readonly to: Day;
  readonly value: number;
}

/** Filers date the start of a period a day or two off the end of the one before. */
const SLACK = 3;
/** In days: years of 52 and of 53 weeks are among them. */
const YEAR = { shortest: 357, longest: 374 };

/**
 * The flow over the year to `end`, from the fewest periods that add up to it: the year itself, or the last year
 * and this year to date less the same part of the last, or four quarters. Undefined if none do.
 */
export function trailingYear(flows: Iterable<Flow>, end: Day): number | undefined {
  const recent: Flow[] = [];
  for (const flow of flows) if (flow.to <= end && flow.from >= end - 2 * YEAR.longest) recent.push(flow);
  // Each sum is of the flow from its day to the end.
  const sums = new Map([[end, 0]]);
  for (const [day, sum] of sums) {
    if (end - day >= YEAR.shortest && end - day <= YEAR.longest) return sum;
    for (const { from, to, value } of recent) {
      if (Math.abs(to - day) <= SLACK && !sums.has(from)) sums.set(from, sum + value);
      if (Math.abs(from - day) <= SLACK && !sums.has(to)) sums.set(to, sum - value);
    }
  }
  return undefined;
}
