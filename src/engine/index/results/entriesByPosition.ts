import type { IndexRun, JournalEntry } from '../calculation/indexRun';
import { fxAt } from '../../data/market/lookups';

/** The ordinary dividends that the index received on a row of the market, as journal entries. */
function dividendEntries({ market, book, dividendShares }: IndexRun, row: number): JournalEntry[] {
  const entries: JournalEntry[] = [];
  for (let id = market.firstEvent[row]; id < market.firstEvent[row + 1]; id++) {
    const shares = dividendShares[id];
    if (shares === 0) continue;
    const event = market.events[id];
    const { day, security, priceBefore, priceAfter } = event;
    const cash = shares * event.cash * fxAt(market, row - 1, market.securities[security]);
    const treatment = event.action.treatment ?? book.treatments.dividend;
    entries.push({
      day,
      event,
      treatment,
      security,
      sharesBefore: shares,
      sharesAfter: shares,
      priceBefore,
      priceAfter,
      pricing: 'market',
      cash,
    });
  }
  return entries;
}

/** Reads all of a day's entries in the order in which they were applied; those after the close come last. */
export function entriesByPosition(run: IndexRun): (position: number) => JournalEntry[] {
  const byDay = new Map<number, JournalEntry[]>();
  for (const entry of run.journal) if (!byDay.get(entry.day)?.push(entry)) byDay.set(entry.day, [entry]);
  const stage = ({ event, treatment, sharesAfter }: JournalEntry): number => {
    const last = run.market.events.length;
    return !event
      ? last + 1
      : event.type === 'spin_off' &&
          (treatment === 'replace' || (treatment === 'add_replace' && sharesAfter === 0))
        ? last
        : event.id;
  };
  return (position) =>
    [...(byDay.get(run.days[position]) ?? []), ...dividendEntries(run, run.firstRow + position)].sort(
      (a, b) => stage(a) - stage(b),
    );
}
