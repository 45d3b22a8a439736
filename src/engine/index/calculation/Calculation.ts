import type { Market } from '../../data/market/market';
import { sameDayReview, type ScheduledReview } from '../../rules/schedule/reviewSchedule';
import type { RuleBook } from '../../rules/ruleBook';
import { applyActions } from './applyActions';
import { Basket } from './Basket';
import { withholdingRate } from './dataWarnings';
import { Divisors } from './Divisors';
import { indexCurrencyRate } from './indexCurrency';
import type { ReviewRecord } from './indexRun';
import { Opening, type Books } from './Opening';
import { PendingReview } from './PendingReview';
import { plannedReviews } from './plannedReviews';
import type { Warnings } from './Warnings';
import { applyWithListChange, listChangesByRow, type ListChange } from './listChanges';
import { TriggerWatch } from './TriggerWatch';

/** Large enough that rounding it is immaterial. */
const LAUNCH_DIVISOR = 1_000_000;

/** The divisor method, one trading day at a time. */
export class Calculation {
  readonly reviews: ReviewRecord[] = [];
  readonly books: Books;
  readonly divisors: Divisors;
  /** The live basket's value in USD at the latest close, after any change at that close. */
  value = 0;
  private live: Basket;
  private pending: PendingReview[] = [];
  /** The next is last. */
  private readonly upcoming: ScheduledReview[];
  private readonly usdPerUnit: (row: number) => number;
  private readonly listChanges: ReadonlyMap<number, ListChange>;
  private readonly watch: TriggerWatch | undefined;

  /** Launches the index at the close of `firstRow`. */
  constructor(
    private readonly market: Market,
    private readonly book: RuleBook,
    private readonly firstRow: number,
    lastRow: number,
    private readonly warnings: Warnings,
  ) {
    this.books = {
      journal: [],
      dividendShares: new Float64Array(market.events.length),
      taxRates: new Float64Array(market.securities.map((security) => withholdingRate(market, security) ?? 0)),
    };
    this.divisors = new Divisors(lastRow - firstRow + 1, book.decimals.divisor);
    this.usdPerUnit = indexCurrencyRate(market, book);
    this.upcoming = plannedReviews(market, book, market.days[firstRow], market.days[lastRow]).reverse();

    this.listChanges = listChangesByRow(market, book);
    this.watch =
      book.trigger &&
      new TriggerWatch(market, book, book.trigger, market.days[firstRow], market.days[lastRow], warnings);

    // The launch is a review like any other, of an index that holds nothing yet.
    const baseInUsd = book.base.value * this.usdPerUnit(firstRow);
    this.live = new Basket(market);
    this.value = baseInUsd * LAUNCH_DIVISOR;
    this.upcoming.push(sameDayReview('launch', market.days[firstRow]));
    this.afterClose(firstRow);
    const isPlanned = Math.abs(this.value / baseInUsd / LAUNCH_DIVISOR - 1) < 1e-13;
    this.divisors.launch(isPlanned ? LAUNCH_DIVISOR : this.value / baseInUsd, book.base.value);
  }

  /** Calculates one day. False if the index has nothing left to hold at its open. */
  advance(row: number): boolean {
    const { market, book, divisors, warnings } = this;
    let grossPoints = 0;
    let netPoints = 0;
    const listChange = this.listChanges.get(row);
    if (listChange || market.firstEvent[row] < market.firstEvent[row + 1]) {
      const apply = (to: Opening): void =>
        listChange ? applyWithListChange(to, listChange) : applyActions(to);
      const opening = new Opening(this.live, book, row, warnings, this.books);
      apply(opening);
      if (this.value + opening.valueChange <= 1e-12 * this.value) return false;
      divisors.adjust(opening, this.value);
      if (opening.points !== 0) {
        grossPoints = opening.points / this.usdPerUnit(row - 1);
        netPoints = grossPoints - opening.pointsTax / this.usdPerUnit(row - 1);
      }
      for (const { incoming } of this.pending)
        if (incoming) apply(new Opening(incoming, book, row, warnings));
    }
    const closingValue = (this.value = this.live.value(row));
    divisors.close(row - this.firstRow, closingValue / this.usdPerUnit(row), grossPoints, netPoints);

    const isBusy =
      this.watch !== undefined ||
      this.pending.length > 0 ||
      this.live.leavingAfter.size > 0 ||
      this.upcoming.at(-1)?.days.selection === market.days[row];
    if (isBusy && closingValue > 0) {
      this.afterClose(row);
      if (this.value > 0) divisors.reset(row - this.firstRow, closingValue, this.value);
    }
    return true;
  }

  private afterClose(row: number): void {
    const day = this.market.days[row];
    const wasUnderReview = this.pending.length > 0;
    // A triggered review that is due started before any that starts today, and so acts first.
    if (this.pending[0]?.scheduled.kind === 'triggered' && this.pending[0].scheduled.days.effective === day)
      this.carryOn(row, this.pending.slice(0, 1));
    for (let next = this.upcoming.at(-1); next?.days.selection === day; next = this.upcoming.at(-1)) {
      this.pending.push(new PendingReview(this.book, next, this.live, this.warnings));
      this.upcoming.pop();
    }
    const triggered =
      !wasUnderReview && this.pending.length === 0 && this.watch?.reviewAt(row, this.live, this.value);
    if (triggered) this.pending.push(new PendingReview(this.book, triggered, this.live, this.warnings));
    this.carryOn(row, this.pending);
  }

  /** Does what some reviews have to do at this close. */
  private carryOn(row: number, reviews: readonly PendingReview[]): void {
    const day = this.market.days[row];
    for (const review of reviews) {
      if (review.scheduled.days.weight === day) review.weigh();
      if (review.scheduled.days.pricing === day) review.price(this.live, this.value);
      if (review.incoming) this.releaseBriefMembers(row, review.incoming);
    }
    if (this.releaseBriefMembers(row, this.live)) this.value = this.live.value(row);
    for (const review of reviews) {
      const { incoming } = review;
      if (review.scheduled.days.effective !== day || !incoming) continue;
      const value = incoming.value(row);
      this.reviews.push(
        review.record(row, this.live, this.reviews.length === 0 ? 0 : this.value, incoming, value),
      );
      this.live = incoming;
      this.value = value;
      this.pending = this.pending.filter((other) => other !== review);
    }
  }

  private releaseBriefMembers(row: number, basket: Basket): boolean {
    if (basket.leavingAfter.size === 0) return false;
    const day = this.market.days[row];
    const due = [...basket.leavingAfter].filter(([, leaves]) => leaves <= day);
    for (const [security] of due) {
      const price = basket.price(row, security);
      if (basket === this.live) {
        const shares = { sharesBefore: basket.shares[security], sharesAfter: 0 };
        this.books.journal.push({
          day,
          treatment: 'brief',
          security,
          ...shares,
          priceBefore: price,
          priceAfter: price,
          pricing: 'market',
          cash: 0,
        });
      }
      basket.set(security, 0);
    }
    return due.length > 0;
  }
}
