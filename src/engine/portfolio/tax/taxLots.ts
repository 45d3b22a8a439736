import type { Day } from '../../calendar/day';
import { labelsOf } from '../driftRows';
import { centsText, Money, toCents, total } from '../account/money';
import type { Lot } from '../account/portfolio';
import type { PricedPortfolio } from '../pricedPortfolioOf';
import { realisedInYearOf } from './realisedGains';
import { isLongTerm } from './relieveLots';
import { washWarningForSale } from './washSales';

export interface LotRow {
  readonly key: string;
  readonly symbol: string;
  readonly name: string;
  readonly acquired?: Day;
  readonly longTerm: boolean;
  readonly quantity: number;
  readonly cost: number;
  readonly value: number;
  readonly gain: number;
}

/** One security's lots that stand at a loss worth taking. */
export interface Harvest {
  readonly symbol: string;
  readonly name: string;
  readonly quantity: number;
  /** Negative. */
  readonly gain: number;
  readonly taxSaved: number;
  readonly washSale?: string;
}

export interface TaxLots {
  readonly day: Day;
  readonly lots: readonly LotRow[];
  readonly harvests: readonly Harvest[];
  readonly unrealised: { readonly shortTerm: string; readonly longTerm: string };
  readonly realisedThisYear: string;
}

/** A lot is worth harvesting once it is down by this share of its cost, and a security's by this many dollars. */
export const HARVEST_THRESHOLD = { share: 0.05, dollars: 100 } as const;

/** Each known lot at today's price. `buying` names the securities that the trade list buys. */
export function taxLots(pricedPortfolio: PricedPortfolio, buying: ReadonlySet<string>): TaxLots {
  const { portfolio, prices, day } = pricedPortfolio;
  const { taxRates } = portfolio.rules;
  const labelOf = labelsOf(pricedPortfolio);
  const lots: LotRow[] = [];
  const harvests: Harvest[] = [];
  for (const holding of portfolio.holdings) {
    const { symbol } = holding;
    const price = prices.get(symbol);
    if (!price) continue;
    const { name } = labelOf(symbol);
    const rowOf = ({ quantity, cost, acquired }: Lot, i: number): LotRow => {
      const value = toCents(price.times(quantity));
      const figures = { quantity: Number(quantity), cost: Number(cost), value: value.toNumber() };
      const longTerm = isLongTerm(holding.lots[i], day);
      return {
        key: `${i} ${symbol}`,
        symbol,
        name,
        acquired,
        longTerm,
        ...figures,
        gain: value.minus(cost).toNumber(),
      };
    };
    const rows = holding.lots.map(rowOf);
    lots.push(...rows);

    const losing = rows.filter(({ gain, cost }) => gain < 0 && -gain >= cost * HARVEST_THRESHOLD.share);
    const gain = total(losing.map((row) => row.gain)).toNumber();
    if (-gain < HARVEST_THRESHOLD.dollars) continue;
    const saved = losing.map((row) =>
      new Money(-row.gain).times(row.longTerm ? taxRates.longTerm : taxRates.shortTerm),
    );
    const kept = holding.lots.filter((_, i) => !losing.includes(rows[i]));
    harvests.push({
      symbol,
      name,
      quantity: total(losing.map(({ quantity }) => quantity)).toNumber(),
      gain,
      taxSaved: toCents(total(saved)).toNumber(),
      washSale:
        washWarningForSale(kept, day) ??
        (buying.has(symbol)
          ? 'The trade list buys it, so a loss taken within 30 days may be a wash sale.'
          : undefined),
    });
  }
  const unrealised = (longTerm: boolean): string =>
    centsText(total(lots.filter((lot) => lot.longTerm === longTerm).map(({ gain }) => gain)));
  return {
    day,
    lots,
    harvests: harvests.sort((a, b) => a.gain - b.gain),
    unrealised: { shortTerm: unrealised(false), longTerm: unrealised(true) },
    realisedThisYear: centsText(realisedInYearOf(day, portfolio.history)),
  };
}
