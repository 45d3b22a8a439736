import type { MarketData } from '../../src/engine/data/market/marketData';
import { shortList } from '../../src/engine/text/lists';
import { counted } from '../../src/engine/text/numbers';

/** Each fund whose holdings the data has, and on how many dates. */
export function fundsOf({ fundHoldings }: MarketData): { name: string; dates: number }[] {
  const days = new Map<string, Set<number>>();
  for (const { fund, day } of fundHoldings) days.set(fund, (days.get(fund) ?? new Set<number>()).add(day));
  return [...days].map(([name, { size }]) => ({ name, dates: size }));
}

/** What a data set holds, as a phrase for each kind. */
export function contentsOf(data: MarketData): string[] {
  const closes = [...data.prices.values()].reduce((count, { days }) => count + days.length, 0);
  const dividends = data.actions.filter(({ type }) => type === 'dividend').length;
  const named = data.securities.filter(({ name, sector }) => name ?? sector).length;
  const funds = fundsOf(data);
  const some = (count: number, noun: string, plural?: string): string | false =>
    count > 0 && counted(count, noun, plural);
  return [
    closes > 0 && `${counted(closes, 'close')} of ${counted(data.prices.size, 'security', 'securities')}`,
    some(dividends, 'dividend'),
    some(data.actions.length - dividends, 'split or other action', 'splits and other actions'),
    named > 0 && `details of ${counted(named, 'security', 'securities')}`,
    some(data.facts.length, 'row of facts', 'rows of facts'),
    data.fx.size > 0 && `exchange rates for ${shortList([...data.fx.keys()].sort(), 6)}`,
    funds.length > 0 &&
      `holdings of ${shortList(
        funds.map(({ name, dates }) => `${name} on ${counted(dates, 'date')}`),
        4,
      )}`,
    some(data.members.length, 'change of members', 'changes of members'),
    some(data.texts.length, 'company text'),
    some(data.segments.length, 'line of revenue by segment', 'lines of revenue by segment'),
    some(data.factors.size, 'series of factor returns', 'series of factor returns'),
    data.filers.length > 0 && `filings of ${counted(data.filers.length, 'company', 'companies')}`,
    data.directory.length > 0 && `a directory of ${counted(data.directory.length, 'ticker')}`,
    some(data.withholding.size, 'withholding rate'),
    some(data.rates.size, 'series of interest rates', 'series of interest rates'),
  ].filter((phrase) => phrase !== false);
}
