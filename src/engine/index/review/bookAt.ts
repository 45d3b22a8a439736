import type { RuleBook } from '../../rules/ruleBook';
import type { ScheduledReview } from '../../rules/schedule/reviewSchedule';

/** The rule book as one review has it, with that review's own buffer and capping steps. */
export function bookAt(book: RuleBook, { work: { buffer, capping } = {} }: ScheduledReview): RuleBook {
  if (!buffer && !capping) return book;
  const { selection, weighting } = book;
  return {
    ...book,
    selection: selection && buffer ? { ...selection, buffer, swaps: undefined } : selection,
    weighting: { ...weighting, steps: capping ?? weighting.steps },
  };
}
