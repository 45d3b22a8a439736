import { groups } from 'd3';
import type { Day } from '../../calendar/day';
import { withoutClass } from '../dataset/nameKey';
import type { MarketData, SegmentAxis } from '../market/marketData';
import { breakdownOf, parentsOf, revenueShare, wholeOf } from './revenueShare';
import { reportsIn } from './tickSegments';

export interface ShownLine {
  readonly name: string;
  readonly revenue: number;
  readonly share: number;
  /** How many lines include it. */
  readonly depth: number;
  readonly isTicked: boolean;
  /** It counts already, as part of a line that is ticked. */
  readonly isIncluded: boolean;
}

export interface ShownReport {
  readonly symbols: readonly string[];
  readonly name: string;
  readonly form: string;
  readonly period: Day;
  readonly day: Day;
  readonly total: number;
  readonly currency: string;
  readonly breakdowns: readonly {
    readonly axis: SegmentAxis;
    readonly lines: readonly ShownLine[];
    /** What the lines leave of the whole, such as hedging gains. Negative where segments sell to each other. */
    readonly rest: number;
  }[];
  /** Absent until a line is ticked. */
  readonly counted?: { readonly names: readonly string[]; readonly share: number };
}

export interface SegmentsView {
  /** The facts for which any line is ticked. */
  readonly facts: readonly string[];
  /** By company, the latest first. */
  readonly reports: readonly ShownReport[];
}

/** Each report's revenue, and how much of it counts for one fact. A company's share classes are shown as one. */
export function segmentsView(data: MarketData, fact: string): SegmentsView {
  const records = new Map(data.securities.map((record) => [record.symbol, record]));
  const companies = groups(reportsIn(data), ([{ symbol, period, total }]) => {
    const { cik, issuer } = records.get(symbol) ?? {};
    return `${period} ${total} ${cik ?? issuer ?? symbol}`;
  });
  const reports = companies.map(([, classes]): ShownReport => {
    const [report] = classes;
    const { symbol, form, period, day, total, currency } = report[0];
    const counted = revenueShare(report, fact);
    const breakdowns = groups(report, breakdownOf).map(([, lines]) => ({
      axis: lines[0].axis,
      rest: lines.reduce((left, { revenue, partOf }) => (partOf ? left : left - revenue), total),
      lines: lines.map((line): ShownLine => {
        const parents = parentsOf(line, report);
        return {
          name: line.name,
          revenue: line.revenue,
          share: line.revenue / wholeOf(line, report),
          depth: parents.length,
          isTicked: counted?.lines.includes(line) ?? false,
          isIncluded: parents.some((parent) => counted?.lines.includes(parent)),
        };
      }),
    }));
    return {
      symbols: classes.map(([first]) => first.symbol).sort(),
      name: withoutClass(records.get(symbol)?.name ?? symbol),
      form,
      period,
      day,
      total,
      currency,
      breakdowns,
      counted: counted && { names: counted.lines.map(({ name }) => name), share: counted.share },
    };
  });
  return {
    facts: [...new Set(data.segments.flatMap(({ countsFor = [] }) => countsFor))],
    reports: reports.sort((a, b) => a.name.localeCompare(b.name) || b.period - a.period),
  };
}
