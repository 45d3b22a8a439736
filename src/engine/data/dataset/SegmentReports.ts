import type { SegmentRevenue } from '../market/marketData';

/** Revenue by segment, by company and year. A year is replaced whole, and keeps the user's ticks. */
export class SegmentReports {
  private readonly reports = new Map<string, SegmentRevenue[]>();

  add(segments: readonly SegmentRevenue[]): void {
    const incoming = new Map<string, SegmentRevenue[]>();
    for (const line of segments) {
      const key = `${line.period} ${line.symbol}`;
      const { countsFor } =
        this.reports.get(key)?.find(({ axis, name }) => axis === line.axis && name === line.name) ?? {};
      const row = countsFor ? { countsFor, ...line } : line;
      if (!incoming.get(key)?.push(row)) incoming.set(key, [row]);
    }
    for (const [key, rows] of incoming) this.reports.set(key, rows);
  }

  rows(): SegmentRevenue[] {
    return [...this.reports.values()].flat();
  }
}
