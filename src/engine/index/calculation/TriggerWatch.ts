import type { Day } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import type { RuleBook } from '../../rules/ruleBook';
import {
  reviewSchedule,
  sameDayReview,
  type ReviewDays,
  type ScheduledReview,
} from '../../rules/schedule/reviewSchedule';
import type { Trigger } from '../../rules/schedule/trigger';
import { unitsNoun } from '../../rules/unit';
import { WEIGHT_TOLERANCE } from '../../rules/weighting/capWeights';
import { percentText, valueBeside } from '../../text/numbers';
import type { Basket } from './Basket';
import { PendingReview } from './PendingReview';
import { Warnings } from './Warnings';

/** No review runs longer, in calendar days. */
const LONGEST_REVIEW = 400;

/** Tests each close's weights against a rule book's trigger. */
export class TriggerWatch {
  /** By security id, the id of its unit's first security. */
  private readonly unitOf: Int32Array;
  private readonly totals: Float64Array;
  /** With those that take effect after the run's end, so that where it ends changes nothing before. */
  private readonly scheduled: ReviewDays[];

  constructor(
    private readonly market: Market,
    private readonly book: RuleBook,
    private readonly trigger: Trigger,
    launch: Day,
    end: Day,
    private readonly warnings: Warnings,
  ) {
    const first = new Map(market.securities.toReversed().map(({ issuer, id }) => [issuer, id]));
    this.unitOf = Int32Array.from(market.securities, ({ issuer, id }) =>
      trigger.unit === 'issuer' ? (first.get(issuer) ?? id) : id,
    );
    this.totals = new Float64Array(market.securities.length);
    this.scheduled = reviewSchedule(
      market.calendar,
      book.schedule,
      launch,
      end + LONGEST_REVIEW,
      book.datedReviews,
    ).map(({ days }) => days);
  }

  /** The reweighting that this close starts, if any. No other review may be under way. */
  reviewAt(row: number, live: Basket, value: number): ScheduledReview | undefined {
    const { market, book, trigger } = this;
    const day = market.days[row];
    if (this.scheduled.some(({ selection, effective }) => selection <= day && day <= effective))
      return undefined;
    const ids = live.ids();
    const cause = this.breach(ids, (k) => live.valueOf(row, ids[k]) / value);
    if (cause === undefined) return undefined;
    const days = {
      ...sameDayReview('triggered', day).days,
      effective: market.calendar.addTradingDays(day, trigger.tradingDays),
    };
    const review: ScheduledReview = { kind: 'triggered', days, cause };
    const trial = new PendingReview(book, review, live, new Warnings());
    trial.weigh();
    trial.price(live, value);
    const { targets } = trial;
    if (targets && this.breach(targets.ids, (k) => targets.weights[k]) === undefined) return review;
    this.warnings.add(
      'The trigger was set off, but no reweighting followed, because the new weights would set it off too',
    );
    return undefined;
  }

  /** How some weights break the limits, in words. */
  private breach(ids: readonly number[], weightAt: (k: number) => number): string | undefined {
    const { totals, unitOf, trigger } = this;
    const { max = Infinity, above = Infinity, limit = Infinity } = trigger;
    totals.fill(0);
    ids.forEach((id, k) => (totals[unitOf[id]] += weightAt(k)));
    let large = 0;
    for (let unit = 0; unit < totals.length; unit++) {
      if (totals[unit] > max + WEIGHT_TOLERANCE) {
        const { issuer, symbol } = this.market.securities[unit];
        return `${trigger.unit === 'issuer' ? issuer : symbol} weighed ${valueBeside(totals[unit], max, 'fraction')}, above ${percentText(max)}`;
      }
      if (totals[unit] > above + WEIGHT_TOLERANCE) large += totals[unit];
    }
    return large > limit + WEIGHT_TOLERANCE
      ? `the ${unitsNoun(trigger)} above ${percentText(above)} weighed ${valueBeside(large, limit, 'fraction')} together, above ${percentText(limit)}`
      : undefined;
  }
}
