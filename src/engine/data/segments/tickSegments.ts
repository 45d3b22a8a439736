import { groups } from 'd3';
import type { Day } from '../../calendar/day';
import { InputError } from '../../InputError';
import { listText } from '../../text/lists';
import { valueText } from '../../text/numbers';
import { withFacts, type FactEdit } from '../edits/withFacts';
import type { MarketData, SegmentRevenue } from '../market/marketData';
import { breakdownOf, revenueShare } from './revenueShare';

type Report = readonly SegmentRevenue[];
export type LineName = Pick<SegmentRevenue, 'axis' | 'name'>;

export interface Tick {
  /** A company's share classes. */
  readonly symbols: readonly string[];
  readonly period: Day;
  readonly fact: string;
  readonly line: LineName;
  readonly isTicked: boolean;
}

/** Each security's reports, the latest first. */
export function reportsIn({ segments }: MarketData): Report[] {
  return groups(segments, ({ symbol, period }) => `${period} ${symbol}`)
    .map(([, lines]) => lines)
    .sort((a, b) => b[0].period - a[0].period);
}

function isAmong(lines: readonly LineName[], { axis, name }: LineName): boolean {
  return lines.some((line) => line.axis === axis && line.name === name);
}

function tickedIn(report: Report, fact: string): Report {
  return report.filter(({ countsFor }) => countsFor?.includes(fact));
}

/** Whether a report has all these lines, and they can be added. */
function fits(report: Report, lines: readonly LineName[]): boolean {
  const found = report.filter((line) => isAmong(lines, line));
  return found.length === lines.length && new Set(found.map(breakdownOf)).size <= 1;
}

function ticked(report: Report, fact: string, lines: readonly LineName[]): Report {
  return report.map(({ countsFor = [], ...line }) => {
    const facts = [...countsFor.filter((other) => other !== fact), ...(isAmong(lines, line) ? [fact] : [])];
    return facts.length > 0 ? { ...line, countsFor: facts } : line;
  });
}

function shareEdit(report: Report, name: string): FactEdit {
  const { symbol, day, form, period, currency } = report[0];
  const counted = revenueShare(report, name);
  if (!counted) return { symbol, day, name, value: undefined };
  const money = (amount: number): string =>
    currency === 'USD' ? valueText(amount, 'usd', 6) : `${currency} ${valueText(amount, 'number', 6)}`;
  const note = `${listText(counted.lines.map((line) => line.name))}: ${money(counted.revenue)} of ${money(counted.whole)}`;
  return { symbol, day, name, value: counted.share, origin: { form, period, filed: day, note } };
}

/** Sets whether a line counts for a fact, and the fact with it. The company's other years follow, unless they were ticked otherwise. */
export function withTick(data: MarketData, { symbols, period, fact, line, isTicked }: Tick): MarketData {
  const reports = reportsIn(data).filter(([{ symbol }]) => symbols.includes(symbol));
  const own = reports.find(([first]) => first.period === period);
  const before = tickedIn(own ?? [], fact);
  const lines = [...before.filter((each) => !isAmong([line], each)), ...(isTicked ? [line] : [])];
  if (!own || !fits(own, lines))
    throw new InputError('These lines overlap or are no longer in the report, so they cannot be added.');
  const follows = (report: Report): boolean => {
    const its = tickedIn(report, fact);
    const isAlike = its.length === before.length && its.every((line) => isAmong(before, line));
    return report[0].period === period || isAlike;
  };
  const following = reports.filter(follows);
  const changed = following.map((report) => ticked(report, fact, fits(report, lines) ? lines : []));
  const replaced = new Set(following.flat());
  const edited = changed.filter((report, at) => tickedIn([...report, ...following[at]], fact).length > 0);
  return withFacts(
    { ...data, segments: [...data.segments.filter((line) => !replaced.has(line)), ...changed.flat()] },
    edited.map((report) => shareEdit(report, fact)),
  );
}

/** After an import: a newer report takes the ticks of the one before, if it has the same lines, and shares are brought up to date. */
export function withRevenueShares(data: MarketData): MarketData {
  const facts = new Set(data.segments.flatMap(({ countsFor = [] }) => countsFor));
  if (facts.size === 0) return data;
  const reports = reportsIn(data).reverse();
  const edits: FactEdit[] = [];
  for (const fact of facts) {
    const typed = new Set(
      data.facts.flatMap(({ day, symbol, values, origins }) =>
        fact in values && !origins?.[fact] ? `${day} ${symbol}` : [],
      ),
    );
    const latest = new Map<string, Report>();
    for (const [at, report] of reports.entries()) {
      const { symbol, day } = report[0];
      const earlier = latest.get(symbol) ?? [];
      if (tickedIn(report, fact).length === 0 && fits(report, earlier))
        reports[at] = ticked(report, fact, earlier);
      const lines = tickedIn(reports[at], fact);
      latest.set(symbol, lines);
      if (lines.length > 0 && !typed.has(`${day} ${symbol}`)) edits.push(shareEdit(reports[at], fact));
    }
  }
  return withFacts({ ...data, segments: reports.flat() }, edits);
}
