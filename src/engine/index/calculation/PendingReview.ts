import { isoDate } from '../../calendar/day';
import { InputError } from '../../InputError';
import { isListed, priceAt, requiredFxAt, rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import { emptySelection } from '../review/funnelOf';
import { replaceDividendCutters } from '../review/replaceMembers';
import type { ScheduledReview } from '../../rules/schedule/reviewSchedule';
import { selectMembers } from '../review/selectMembers';
import { memberSizes, targetWeights, type TargetWeights } from '../review/targetWeights';
import { Outcome, isIn, type Verdicts } from '../review/verdicts';
import type { RuleBook } from '../../rules/ruleBook';
import { sizeLabel } from '../../rules/words';
import { Basket } from './Basket';
import type { ReviewRecord } from './indexRun';
import type { Warnings } from './Warnings';

/** A review from its selection day to its effective day. */
export class PendingReview {
  readonly verdicts: Verdicts;
  targets: TargetWeights | undefined;
  /** The basket that it brings in, from the pricing day on. */
  incoming: Basket | undefined;
  private readonly market: Market;

  /** The selection day. */
  constructor(
    private readonly book: RuleBook,
    readonly scheduled: ScheduledReview,
    live: Basket,
    private readonly warnings: Warnings,
  ) {
    const market = (this.market = live.market);
    const { days, dividendCut } = scheduled;
    this.verdicts =
      dividendCut === undefined
        ? selectMembers(market, book, days, live.membership())
        : replaceDividendCutters(market, book, days, live.membership(), dividendCut);
  }

  /** The weight day. */
  weigh(): void {
    const { market, book, verdicts } = this;
    const { days, dividendCut } = this.scheduled;
    if (dividendCut !== undefined) return;
    const row = rowOf(market, days.weight);
    let members: Security[] = [];
    for (const id of verdicts.chosen()) {
      const security = market.securities[id];
      if (!isListed(security, days.weight)) verdicts.outcome[id] = Outcome.leftEarly;
      else if (requiredFxAt(market, row, security) > 0) members.push(security);
    }

    let sizes = memberSizes(market, book, days.weight, members);
    if (sizes.includes(NaN)) {
      for (const { id, symbol } of members.filter((_, k) => Number.isNaN(sizes[k]))) {
        verdicts.outcome[id] = Outcome.unweighted;
        this.warnings.add(`Left out of a review for want of a ${sizeLabel(book.weighting)}`, symbol);
      }
      members = members.filter((_, k) => !Number.isNaN(sizes[k]));
      sizes = sizes.filter((size) => !Number.isNaN(size));
    }
    if (!sizes.some((size) => size > 0)) {
      for (const { id } of members) verdicts.outcome[id] = Outcome.unweighted;
      throw emptySelection(market, book, days.selection, verdicts);
    }
    this.targets = targetWeights(book, members, sizes, members.length < (book.selection?.count ?? 0));
  }

  /** The pricing day. `value` is what the new basket should be worth, in USD. */
  price(live: Basket, value: number): Basket {
    const incoming = (this.incoming = new Basket(this.market));
    if (!this.targets) return this.priceReplacements(live, incoming);
    const { days } = this.scheduled;
    const row = rowOf(this.market, days.pricing);
    const gone = this.targets.ids.filter((id) => this.usdPrice(row, id) === 0);
    for (const id of gone) this.verdicts.outcome[id] = Outcome.leftEarly;
    if (gone.length === this.targets.ids.length) return incoming;
    // Scaling the rest up would take them past their caps.
    if (gone.length > 0) this.weigh();

    const { ids, weights, warnings } = this.targets;
    for (const warning of warnings) this.warnings.atReview(days.effective, warning);
    const holdsOneShare = this.book.weighting.scheme.kind === 'price';
    for (let k = 0; k < ids.length; k++) {
      if (weights[k] === 0) this.verdicts.outcome[ids[k]] = Outcome.unweighted;
      else incoming.set(ids[k], holdsOneShare ? 1 : (weights[k] * value) / this.usdPrice(row, ids[k]));
    }
    return incoming;
  }

  /** The effective day: what the review leaves on record, once the brief members are gone. */
  record(row: number, live: Basket, liveValue: number, incoming: Basket, value: number): ReviewRecord {
    if (!(value > 0)) {
      throw new InputError(
        `Nothing is left to hold after the review of ${isoDate(this.market.days[row])}: every security that it chose has left.`,
      );
    }
    const { outcome } = this.verdicts;
    const ids = new Int32Array(incoming.ids());
    const shares = new Float64Array(ids.length);
    const weights = new Float64Array(ids.length);
    let turnover = 0;
    for (let k = 0; k < ids.length; k++) {
      const id = ids[k];
      shares[k] = incoming.shares[id];
      weights[k] = incoming.valueOf(row, id) / value;
      // What is bought equals what is sold, so the increases alone are the one-way turnover.
      if (liveValue > 0)
        turnover += Math.max(weights[k] - (live.shares[id] === 0 ? 0 : live.valueOf(row, id) / liveValue), 0);
      if (!isIn(outcome[id])) outcome[id] = Outcome.joinedByAction;
    }
    for (let id = 0; id < outcome.length; id++)
      if (isIn(outcome[id]) && incoming.shares[id] === 0) outcome[id] = Outcome.leftEarly;
    return {
      ...this.scheduled,
      verdicts: this.verdicts,
      targets: this.targets,
      ids,
      shares,
      weights,
      turnover,
    };
  }

  /** 0 for a security that has left the universe. */
  private usdPrice(row: number, id: number): number {
    const { market } = this;
    const security = market.securities[id];
    return isListed(security, market.days[row])
      ? priceAt(market, row, id) * requiredFxAt(market, row, security)
      : 0;
  }

  /** The newcomers split the leavers' value equally, and all other shares stay as they are. */
  private priceReplacements(live: Basket, incoming: Basket): Basket {
    const { outcome, isMember } = this.verdicts;
    const row = rowOf(this.market, this.scheduled.days.pricing);
    let freed = 0;
    for (const id of live.ids()) {
      if (isMember[id] && !isIn(outcome[id])) freed += live.valueOf(row, id);
      else if (live.pricing(id) === 'market') {
        incoming.set(id, live.shares[id]);
        const leaves = live.leavingAfter.get(id);
        if (leaves !== undefined) incoming.leavingAfter.set(id, leaves);
      }
    }
    const newcomers = this.verdicts.chosen().filter((id) => !isMember[id] && this.usdPrice(row, id) > 0);
    for (const id of newcomers) {
      if (freed === 0) outcome[id] = Outcome.noVacancy;
      else if (this.book.weighting.scheme.kind === 'price') incoming.set(id, 1);
      else incoming.set(id, incoming.shares[id] + freed / newcomers.length / this.usdPrice(row, id));
    }
    return incoming;
  }
}
