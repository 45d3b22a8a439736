import Decimal from 'decimal.js';
import type { Day } from '../../calendar/day';
import type { IndexRun, Pricing } from '../calculation/indexRun';
import { hasClose } from '../../data/market/lookups';
import type { Variant } from '../../rules/ruleBook';
import { holdingsOn } from './holdingsOn';
import { positionIn } from './positionIn';
import { publishedLevel } from './publishedLevel';

const Exact = Decimal.clone({ precision: 60 });

/** Numbers are decimal text, so that nothing is lost on the way to the page. */
export interface AuditLine {
  readonly symbol: string;
  readonly name: string;
  readonly currency: string;
  readonly shares: string;
  readonly price: string;
  /** Where the price comes from: the day's close, an earlier one carried, or a treatment. */
  readonly source: 'close' | 'carried' | Exclude<Pricing, 'market'>;
  readonly fx: string;
  readonly value: string;
}

export interface AuditedLevel {
  readonly variant: Variant;
  readonly divisor: string;
  /** Value ÷ divisor, to 12 decimals. */
  readonly recomputed: string;
  readonly published: string;
  readonly agrees: boolean;
}

export interface Audit {
  readonly day: Day;
  readonly lines: readonly AuditLine[];
  readonly value: string;
  readonly levels: readonly AuditedLevel[];
  /** The levels are those beneath the rule book's overlays. */
  readonly isUnderlying: boolean;
}

/** Recomputes a day's levels in decimal arithmetic: Σ shares × price × FX ÷ divisor. */
export function auditDay(run: IndexRun, onOrBefore: Day): Audit {
  const position = positionIn(run, onOrBefore);
  const day = run.days[position];
  let total = new Exact(0);
  const lines = holdingsOn(run, day, 'close').map(({ security, shares, price, fx, pricing }): AuditLine => {
    const value = new Exact(shares).times(price).times(fx);
    total = total.plus(value);
    return {
      symbol: security.symbol,
      name: security.name,
      currency: security.currency,
      shares: new Exact(shares).toFixed(),
      price: new Exact(price).toFixed(),
      source: pricing !== 'market' ? pricing : hasClose(security, day) ? 'close' : 'carried',
      fx: new Exact(fx).toFixed(),
      value: value.toFixed(),
    };
  });
  const decimals = run.book.decimals.level;
  const levels = run.variants.map((variant) => {
    const divisor = new Exact(run.divisors.closing[variant][position]);
    const level = total.div(divisor);
    const published = publishedLevel((run.underlying ?? run.levels)[variant][position], decimals);
    return {
      variant,
      divisor: divisor.toFixed(),
      recomputed: level.toFixed(12),
      published,
      agrees: publishedLevel(level, decimals) === published,
    };
  });
  return { day, lines, value: total.toFixed(), levels, isUnderlying: run.underlying !== undefined };
}
