import { isoDate, type Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import { InputError } from '../../InputError';
import { adjustedPreviousPrice } from '../../data/market/dailyReturns';
import { missingFx, requiredFxAt } from '../../data/market/lookups';
import type { Market, MarketEvent, Security } from '../../data/market/market';
import type { RuleBook } from '../../rules/ruleBook';
import type { Basket } from './Basket';
import type { JournalEntry, Pricing } from './indexRun';
import type { Warnings } from './Warnings';

/** Where the live basket's changes are written. An incoming basket has none. */
export interface Books {
  readonly journal: JournalEntry[];
  readonly dividendShares: Float64Array;
  readonly taxRates: Float64Array;
}

export interface Change {
  readonly shares: number;
  readonly priceBefore: number;
  readonly priceAfter?: number;
  readonly pricing?: Pricing;
  readonly cash?: number;
}

/** One basket before the open of one day: its changes, valued in USD at the previous day's FX. */
export class Opening {
  /** Value after the actions less value before them. */
  valueChange = 0;
  /** Ordinary dividends, and the tax on them. */
  dividends = 0;
  dividendTax = 0;
  /** The part of both that is reinvested at the close, as index points. */
  points = 0;
  pointsTax = 0;
  /** Tax on the special dividends that the divisor reinvests. */
  specialTax = 0;
  /** What a spin-off leaves to be done once the day's other actions are. */
  readonly afterwards: (() => void)[] = [];
  readonly market: Market;

  constructor(
    readonly basket: Basket,
    readonly book: RuleBook,
    readonly row: number,
    readonly warnings: Warnings,
    readonly books?: Books,
  ) {
    this.market = basket.market;
  }

  get holdsOneShare(): boolean {
    return this.book.weighting.scheme.kind === 'price';
  }

  fx(id: number): number {
    return requiredFxAt(this.market, this.row - 1, this.market.securities[id]);
  }

  /** A security's previous price in this basket, once the day's adjustments are made. */
  price(id: number): number {
    const held = this.basket.price(this.row - 1, id);
    if (this.basket.pricing(id) === 'freeze' || held === 0) return held;
    const adjusted = adjustedPreviousPrice(this.market, this.row, this.market.securities[id]);
    return Number.isNaN(adjusted) ? this.entryPrice(id) : adjusted;
  }

  /** Gross cash for an event's payment on the shares held. */
  payment(event: MarketEvent): number {
    if (Number.isNaN(event.cash)) {
      throw missingFx(
        event.action.currency ?? '',
        this.market.days[this.row - 1],
        `a dividend of ${event.action.symbol}`,
      );
    }
    return this.basket.shares[event.security] * event.cash * this.fx(event.security);
  }

  /** Ordinary dividends, or what is treated as one. */
  receive(cash: number, tax: number, reinvestment: string): void {
    this.dividends += cash;
    this.dividendTax += tax;
    if (reinvestment !== 'points') return;
    this.points += cash;
    this.pointsTax += tax;
  }

  /** An incoming basket meets the same actions, so only the live one reports on them. */
  warn(message: string, { action, day }: MarketEvent): void {
    if (this.books) this.warnings.add(message, `${action.symbol} ${isoDate(day)}`);
  }

  /** `cause` is the action that brings the change about; it may be another security's. */
  change(id: number, cause: MarketEvent, treatment: string, change: Change): void {
    const {
      shares: sharesAfter,
      priceBefore,
      priceAfter = priceBefore,
      pricing = 'market',
      cash = 0,
    } = change;
    const sharesBefore = this.basket.shares[id];
    if (!(sharesAfter >= 0 && sharesAfter < Infinity) || Number.isNaN(priceAfter)) {
      const { symbol, type } = cause.action;
      throw new InputError(
        `${symbol} on ${isoDate(cause.day)}: the ${type.replace('_', ' ')} leaves no price at which "${treatment}" can be applied.`,
      );
    }
    this.valueChange += (sharesAfter * priceAfter - sharesBefore * priceBefore) * this.fx(id);
    this.basket.set(id, sharesAfter);
    this.basket.reprice(id, pricing, priceAfter);
    this.books?.journal.push({
      day: cause.day,
      event: cause,
      treatment,
      security: id,
      sharesBefore,
      sharesAfter,
      priceBefore,
      priceAfter,
      pricing,
      cash,
    });
  }

  /** Adds shares of a security at a price, whether or not it is a member already. */
  enter(id: number, cause: MarketEvent, treatment: string, shares: number, price: number): void {
    this.change(id, cause, treatment, { shares: this.basket.shares[id] + shares, priceBefore: price });
  }

  remove(id: number, cause: MarketEvent, treatment: string): void {
    this.change(id, cause, treatment, { shares: 0, priceBefore: this.price(id) });
  }

  /** The day of a security's nth close from this day on; Infinity if there is none yet. */
  nthClose({ trades: { days } }: Security, nth: number): Day {
    return days[lastOnOrBefore(days, this.market.days[this.row] - 1) + nth] ?? Infinity;
  }

  /** A company spun off this morning has no previous price but the one at which it entered. */
  private entryPrice(id: number): number {
    const { events, firstEvent } = this.market;
    const spinOff = events
      .slice(firstEvent[this.row], firstEvent[this.row + 1])
      .find((event) => event.type === 'spin_off' && event.other === id);
    return spinOff ? ((spinOff.action.price ?? 0) * this.fx(spinOff.security)) / this.fx(id) : NaN;
  }
}
