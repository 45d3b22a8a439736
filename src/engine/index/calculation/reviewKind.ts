import { isListed, priceAt, requiredFxAt } from '../../data/market/lookups';
import type { Market } from '../../data/market/market';
import type { RuleBook } from '../../rules/ruleBook';
import type { ScheduledReview } from '../../rules/schedule/reviewSchedule';
import { Verdicts } from '../../rules/verdicts';
import type { TargetWeights } from '../../rules/weighting/applyWeighting';
import { Basket } from './Basket';
import type { Warnings } from './Warnings';

/** A review from its selection day on. */
export interface ReviewInHand {
  readonly market: Market;
  readonly book: RuleBook;
  readonly scheduled: ScheduledReview;
  readonly verdicts: Verdicts;
  readonly warnings: Warnings;
  /** From the weight day on, if the review sets weights. */
  targets?: TargetWeights;
}

/** What a kind of review does on each of its days. */
export interface ReviewKind {
  select(market: Market, book: RuleBook, scheduled: ScheduledReview, isMember: Uint8Array): Verdicts;
  weigh(review: ReviewInHand): TargetWeights | undefined;
  /** The basket that it brings in. `value` is what the index is worth, in USD. */
  price(review: ReviewInHand, live: Basket, value: number): Basket;
}

/** 0 for a security that has left the universe. */
export function usdPrice(market: Market, row: number, id: number): number {
  const security = market.securities[id];
  return isListed(security, market.days[row])
    ? priceAt(market, row, id) * requiredFxAt(market, row, security)
    : 0;
}
