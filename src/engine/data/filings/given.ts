import type { Day } from '../../calendar/day';
import type { CorporateAction } from '../market/corporateAction';
import type { Filed, FilingDoubt } from '../market/filer';
import type { FactOrigin, FactValue, PriceBasis } from '../market/marketData';

export interface GivenFact {
  readonly symbol: string;
  readonly day: Day;
  readonly name: string;
  readonly value: FactValue;
  readonly origin: FactOrigin;
}

/** What a company's filings give its securities. */
export class Given {
  readonly facts: GivenFact[] = [];
  readonly splits: CorporateAction[] = [];
  readonly bases = new Map<string, PriceBasis>();
  readonly doubts: FilingDoubt[] = [];

  /** Figures are known from the day on which they were filed. */
  file(
    symbol: string,
    { form, period, filed }: Filed,
    values: Readonly<Record<string, number>>,
    note?: string,
  ): void {
    const origin: FactOrigin = { form, period, filed, source: 'company facts', ...(note && { note }) };
    for (const [name, value] of Object.entries(values))
      this.facts.push({ symbol, day: filed, name, value, origin });
  }
}

/** How a fact or a split that the user took out is remembered. */
export function refusalOf(symbol: string, name: string, day: Day): string {
  return `${symbol} ${name} ${day}`;
}
