import { sum } from 'd3';
import type { SegmentRevenue } from '../market/marketData';

/** Lines may be added only within one way of dividing the revenue. */
export function breakdownOf({ axis, breakdown = 1 }: SegmentRevenue): string {
  return `${axis} ${breakdown}`;
}

/** The lines that include this one, the nearest first. */
export function parentsOf(line: SegmentRevenue, report: readonly SegmentRevenue[]): SegmentRevenue[] {
  const parents: SegmentRevenue[] = [];
  for (let child = line; ;) {
    const { axis, partOf } = child;
    const parent = report.find((other) => other.axis === axis && other.name === partOf);
    if (!parent || parent === line || parents.includes(parent)) return parents;
    parents.push((child = parent));
  }
}

export interface RevenueShare {
  /** The ticked lines, without any that is part of another. */
  readonly lines: readonly SegmentRevenue[];
  readonly revenue: number;
  readonly whole: number;
  readonly share: number;
}

/** What a line is a share of. Segments that sell to each other come to more than the company's revenue. */
export function wholeOf(line: SegmentRevenue, report: readonly SegmentRevenue[]): number {
  const tops = report.filter((other) => breakdownOf(other) === breakdownOf(line) && !other.partOf);
  return Math.max(
    line.total,
    sum(tops, ({ revenue }) => revenue),
  );
}

/** How much of one report's revenue counts for a fact. Nothing is counted twice. Undefined if no line is ticked. */
export function revenueShare(report: readonly SegmentRevenue[], fact: string): RevenueShare | undefined {
  const ticked = report.filter(({ countsFor }) => countsFor?.includes(fact));
  if (ticked.length === 0) return undefined;
  const lines = ticked.filter(
    (line) =>
      breakdownOf(line) === breakdownOf(ticked[0]) &&
      !parentsOf(line, report).some((parent) => ticked.includes(parent)),
  );
  const [revenue, whole] = [sum(lines, (line) => line.revenue), wholeOf(ticked[0], report)];
  return { lines, revenue, whole, share: revenue / whole };
}
