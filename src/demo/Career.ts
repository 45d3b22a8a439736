import type { CorporateAction } from '../engine/data/market/corporateAction';
import type { FactRow, FactValue } from '../engine/data/market/marketData';
import type { Company } from './company';
import type { Economy } from './economy';
import type { Random } from './seededRandom';

export function rounded(value: number, decimals: number): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals;
}

/** A company's state as the days pass, and the actions and facts that it has published. */
export class Career {
  readonly actions: CorporateAction[] = [];
  readonly facts: FactRow[] = [];
  price: number;
  shares: number;
  /** The quarterly dividend per share. */
  dividend: number;
  /** The row on which a cut was announced, while that is news. */
  cutRow: number | undefined;

  constructor(
    readonly company: Company,
    readonly economy: Economy,
    readonly random: Random,
  ) {
    this.price = company.price;
    this.shares = company.shares;
    this.dividend = (company.price * company.yield) / 4;
  }

  act(row: number, action: Omit<CorporateAction, 'day' | 'symbol'>): void {
    this.actions.push({ day: this.economy.days[row], symbol: this.company.record.symbol, ...action });
  }

  /** A second report on one day adds to the first. */
  report(row: number, values: Record<string, FactValue>): void {
    const day = this.economy.days[row];
    const earlier = this.facts.at(-1)?.day === day ? this.facts.pop()?.values : undefined;
    this.facts.push({ day, symbol: this.company.record.symbol, values: { ...earlier, ...values } });
  }

  /** Turns each share into `factor` shares. */
  divideShares(factor: number): void {
    this.price /= factor;
    this.dividend /= factor;
    this.shares *= factor;
  }
}
