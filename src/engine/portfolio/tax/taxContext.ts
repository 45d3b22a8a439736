import type { Day } from '../../calendar/day';
import { isDeferred } from '../account/accountType';
import type { Lot } from '../account/lot';
import { Money, total } from '../account/money';
import type { Portfolio } from '../account/portfolio';
import type { Trade } from '../account/trade';
import { NO_GAINS, sumOfGains, type TermGains } from './taxOn';
import { taxYearOf } from './taxYear';
import { isLongTerm } from './term';

export const WASH_SALE_DAYS = 30;

/** Shares sold at a loss that no purchase has replaced. */
export interface OpenLoss {
  readonly key: string;
  readonly symbol: string;
  readonly soldOn: Day;
  readonly acquired?: Day;
  readonly longTerm: boolean;
  readonly quantity: Money;
  /** Positive. */
  readonly loss: Money;
  readonly harvested?: boolean;
}

/** A holding of another of the client's accounts that has recent lots. */
export interface OutsideHolding {
  readonly accountId: string;
  readonly accountName: string;
  readonly deferred: boolean;
  readonly symbol: string;
  readonly lots: readonly Lot[];
}

/** What, beyond an account's own lots, decides the tax on its trades. */
export interface TaxContext {
  readonly deferred: boolean;
  /** The same for the share classes of one company. */
  readonly issuerOf: (symbol: string) => string;
  /** Of the last 30 days, in all the client's accounts, oldest first. */
  readonly openLosses: readonly OpenLoss[];
  readonly elsewhere: readonly OutsideHolding[];
  /** The year so far, with the loss brought in. */
  readonly year: TermGains;
}

export const TAXABLE_ALONE: TaxContext = {
  deferred: false,
  issuerOf: (symbol) => symbol,
  openLosses: [],
  elsewhere: [],
  year: NO_GAINS,
};

/** Its shares can replace those sold at a loss on the day. */
export function isRecent({ acquired, washed }: Lot, day: Day): boolean {
  return acquired !== undefined && day - acquired <= WASH_SALE_DAYS && washed === undefined;
}

/** The losses that a list's sales leave open. `list` tells that list from all others. */
export function openLossesIn(trades: readonly Trade[], soldOn: Day, list: string): OpenLoss[] {
  return trades.flatMap(({ symbol, quantity, gain, lots, lotAtLoss }): OpenLoss[] => {
    if (lots) {
      return lots
        .filter((lot) => lot.gain?.startsWith('-'))
        .map((lot) => ({
          key: `${list} ${symbol} ${lot.at}`,
          symbol,
          soldOn,
          acquired: lot.acquired,
          longTerm: isLongTerm(lot, soldOn),
          quantity: new Money(lot.quantity).minus(lot.replaced ?? 0),
          loss: new Money(lot.gain ?? 0).neg().minus(lot.disallowed ?? 0),
        }));
    }
    // An older record has no lots, and tells of no more than its two terms.
    const [short, long] = [gain?.shortTerm, gain?.longTerm].map((term) => Money.min(0, term ?? 0).abs());
    if (!lotAtLoss && short.plus(long).isZero()) return [];
    const sold = { quantity: new Money(quantity).neg(), loss: short.plus(long), longTerm: long.gt(short) };
    return [{ key: `${list} ${symbol}`, symbol, soldOn, ...sold }];
  });
}

/** What is left of the losses once these purchases have replaced some of their shares. */
export function lossesLeft(losses: readonly OpenLoss[], purchases: readonly Trade[]): OpenLoss[] {
  const washes = purchases.flatMap(({ washes = [] }) => washes);
  return losses
    .map((open) => {
      const own = washes.filter(({ sale }) => sale === open.key);
      if (own.length === 0) return open;
      const quantity = open.quantity.minus(total(own.map((wash) => wash.quantity)));
      return { ...open, quantity, loss: open.loss.minus(total(own.map(({ loss }) => loss))) };
    })
    .filter(({ quantity }) => quantity.gt(0));
}

export function taxContextOf(
  portfolio: Portfolio,
  related: readonly Portfolio[],
  day: Day,
  issuerOf: TaxContext['issuerOf'],
): TaxContext {
  const accounts = [portfolio, ...related];
  const losses = accounts
    .filter((account) => !isDeferred(account))
    .flatMap(({ id, history }) =>
      history.flatMap((entry, at) =>
        Math.abs(day - entry.day) > WASH_SALE_DAYS
          ? []
          : openLossesIn(entry.trades, entry.day, `${id} ${at}`).map((loss) => ({
              ...loss,
              harvested: entry.harvest,
            })),
      ),
    )
    .sort((a, b) => a.soldOn - b.soldOn || (a.acquired ?? 0) - (b.acquired ?? 0));
  const { realised, carried } = taxYearOf(accounts, day);
  return {
    deferred: isDeferred(portfolio),
    issuerOf,
    openLosses: lossesLeft(
      losses,
      accounts.flatMap(({ history }) => history.flatMap(({ trades }) => trades)),
    ),
    elsewhere: related.flatMap((account) =>
      account.holdings
        .filter(({ lots }) => lots.some((lot) => isRecent(lot, day)))
        .map(({ symbol, lots }) => ({
          accountId: account.id,
          accountName: account.name,
          deferred: isDeferred(account),
          symbol,
          lots,
        })),
    ),
    year: sumOfGains([realised, carried]),
  };
}
