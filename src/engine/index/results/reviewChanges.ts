import type { IndexRun, ReviewRecord } from '../calculation/indexRun';
import type { Security } from '../../data/market/market';
import { basketOn } from '../calculation/basketOn';

/** Who enters and who leaves, against the basket that the review replaces. A preview is set against the latest. */
export function reviewChanges(
  run: IndexRun,
  review: ReviewRecord,
): { additions: Security[]; deletions: Security[] } {
  const last = run.days[run.days.length - 1];
  const held = run.reviews.includes(review)
    ? basketOn(run, review.days.effective, 'close')
    : basketOn(run, last, 'after');
  const before = new Set(review.kind === 'launch' ? [] : held.ids());
  const after = new Set(review.ids);
  const only = (these: Set<number>, not: Set<number>): Security[] =>
    [...these].filter((id) => !not.has(id)).map((id) => run.market.securities[id]);
  return { additions: only(after, before), deletions: only(before, after) };
}
