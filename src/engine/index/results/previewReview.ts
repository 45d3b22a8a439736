import { PendingReview } from '../calculation/PendingReview';
import type { IndexRun, ReviewRecord } from '../calculation/indexRun';
import { Warnings } from '../calculation/Warnings';
import { screenChecker } from '../review/decisionsOf';
import { explainVerdict } from '../review/explainVerdict';
import { reviewSchedule, sameDayReview, type ReviewDays } from '../../rules/schedule/reviewSchedule';
import { Outcome } from '../../rules/verdicts';
import { basketOn } from '../calculation/basketOn';

/** A near miss fails one screen by no more than this share of its threshold... */
const NEAR_THRESHOLD = 0.25;
/** ...or is among the best this many that the ranking left out. */
const NEAR_RANKS = 5;

export interface NearMiss {
  readonly symbol: string;
  readonly name: string;
  readonly reason: string;
}

export interface ReviewPreview {
  /** When the next review really falls; absent if the rule book schedules none. */
  readonly scheduled?: ReviewDays;
  /** That review, were its remaining days all the run's last. */
  readonly review: ReviewRecord;
  readonly nearMisses: readonly NearMiss[];
  readonly warnings: readonly string[];
}

function nearMissesOf({ market, book }: IndexRun, review: ReviewRecord): NearMiss[] {
  const { outcome, rank } = review.verdicts;
  const check = screenChecker(market, book, review);
  const byThreshold = market.securities
    .filter(({ id }) => outcome[id] === Outcome.failedScreen)
    .map((security) => ({ security, failed: check(security).filter(({ passed }) => !passed) }))
    .map(({ security, failed }) => ({
      security,
      shortfall: (failed.length === 1 ? failed[0].shortfall : undefined) ?? Infinity,
    }))
    .filter(({ shortfall }) => shortfall <= NEAR_THRESHOLD)
    .sort((a, b) => a.shortfall - b.shortfall)
    .map(({ security }) => security);
  const outranked: readonly number[] = [
    Outcome.rankedOut,
    Outcome.groupFull,
    Outcome.trimmed,
    Outcome.noVacancy,
  ];
  const byRank = market.securities
    .filter(({ id }) => outranked.includes(outcome[id]))
    .sort((a, b) => rank[a.id] - rank[b.id]);
  return [...byRank.slice(0, NEAR_RANKS), ...byThreshold].map((security) => ({
    symbol: security.symbol,
    name: security.name,
    reason: explainVerdict(market, book, review, security),
  }));
}

/** The next review on the latest data, with the securities that only just miss. */
export function previewReview(run: IndexRun): ReviewPreview {
  const { market, book } = run;
  const row = run.firstRow + run.days.length - 1;
  const today = market.days[row];
  const next = reviewSchedule(
    market.calendar,
    book.schedule,
    run.days[0],
    today + 800,
    book.datedReviews,
  ).find(({ days }) => days.effective > today);
  const { days } = sameDayReview('full', today);
  // A selection day that has passed has already settled who is chosen.
  const selection = Math.min(next?.days.selection ?? today, today);
  const weight = Math.min(next?.days.weight ?? today, today);
  const scheduled = {
    kind: 'full' as const,
    ...next,
    days: { ...days, selection, weight, effective: next?.days.effective ?? today },
  };

  const warnings = new Warnings();
  const live = basketOn(run, today, 'after');
  const value = live.value(row);
  const pending = new PendingReview(
    book,
    scheduled,
    basketOn(run, selection, selection < today ? 'close' : 'after'),
    warnings,
  );
  pending.weigh();
  const incoming = pending.price(live, value);
  const review = pending.record(row, live, value, incoming, incoming.value(row));
  return { scheduled: next?.days, review, nearMisses: nearMissesOf(run, review), warnings: warnings.lines() };
}
