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
import { issuerIds } from '../../data/market/issuerIds';
import { groupsOf } from '../../rules/grouping.read';

/** No review runs longer, in calendar days. */
const LONGEST_REVIEW = 400;

/** Tests each close's weights against a rule book's trigger. */
export class TriggerWatch {
  /** By security id, all the securities of its unit. */
  private readonly classes: number[][];
  /** A unit can count towards a breach only if one of its classes has more than this weight. */
  private readonly least: number;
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
    const ids = market.securities.map(({ id }) => id);
    const unitOf = trigger.unit === 'issuer' ? issuerIds(market) : ids;
    const units = groupsOf(ids, (id) => unitOf[id]);
    this.classes = ids.map((id) => units.get(unitOf[id]) ?? []);
    const mostClasses = this.classes.reduce((most, { length }) => Math.max(most, length), 1);
    this.least = Math.min(trigger.max ?? Infinity, trigger.above ?? Infinity) / mostClasses;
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
    const cause = this.breach(live.worthMoreThan(row, this.least * value), (id) =>
      live.shares[id] === 0 ? 0 : live.valueOf(row, id) / value,
    );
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
    const weights = new Map(targets?.ids.map((id, k) => [id, targets.weights[k]]));
    if (targets && this.breach(targets.ids, (id) => weights.get(id) ?? 0) === undefined) return review;
    this.warnings.add(
      'The trigger was set off, but no reweighting followed, because the new weights would set it off too',
    );
    return undefined;
  }

  /** How the units of some securities break the limits, in words. */
  private breach(ids: readonly number[], weightOf: (id: number) => number): string | undefined {
    const { trigger } = this;
    const { max = Infinity, above = Infinity, limit = Infinity } = trigger;
    let large = 0;
    for (const classes of [...new Set(ids.map((id) => this.classes[id]))].sort(([a], [b]) => a - b)) {
      const weight = classes.reduce((sum, id) => sum + weightOf(id), 0);
      if (weight > max + WEIGHT_TOLERANCE) {
        const { issuer, symbol } = this.market.securities[classes[0]];
        return `${trigger.unit === 'issuer' ? issuer : symbol} weighed ${valueBeside(weight, max, 'fraction')}, above ${percentText(max)}`;
      }
      if (weight > above + WEIGHT_TOLERANCE) large += weight;
    }
    return large > limit + WEIGHT_TOLERANCE
      ? `the ${unitsNoun(trigger)} above ${percentText(above)} weighed ${valueBeside(large, limit, 'fraction')} together, above ${percentText(limit)}`
      : undefined;
  }
}
