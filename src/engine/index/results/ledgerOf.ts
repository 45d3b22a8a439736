import type { Day } from '../../calendar/day';
import type { ByVariant, IndexRun, JournalEntry } from '../calculation/indexRun';
import type { ActionType } from '../../data/market/corporateAction';
import { counted, percentText } from '../../text/numbers';
import { describeEntry } from './describeEntry';
import { entriesByPosition } from './entriesByPosition';

export interface LedgerLine {
  readonly day: Day;
  /** Before the open, or at or after the close. */
  readonly moment: 'open' | 'close';
  /** `departure`: a company held only briefly after a spin-off leaves. `reinvestment`: dividend points. */
  readonly event: ActionType | 'launch' | 'review' | 'departure' | 'reinvestment';
  /** Empty for an event of the whole index. */
  readonly symbol: string;
  readonly treatment: string;
  readonly description: string;
  readonly sharesBefore?: number;
  readonly sharesAfter?: number;
  readonly priceBefore?: number;
  readonly priceAfter?: number;
  /** The divisors move once for all of a moment's events, so those lines share these. Absent at the launch. */
  readonly divisorsBefore?: ByVariant<number>;
  readonly divisorsAfter: ByVariant<number>;
}

export interface LedgerFilter {
  readonly from?: Day;
  readonly to?: Day;
  /** False leaves out ordinary dividends and their reinvestment, which are most of a ledger. */
  readonly dividends?: boolean;
}

function at(series: ByVariant<Float64Array>, position: number): ByVariant<number> {
  return { pr: series.pr[position], gtr: series.gtr[position], ntr: series.ntr[position] };
}

function entryLine(
  run: IndexRun,
  entry: JournalEntry,
  divisors: Pick<LedgerLine, 'divisorsBefore' | 'divisorsAfter'>,
): LedgerLine {
  const { day, event, treatment, sharesBefore, sharesAfter, priceBefore, priceAfter } = entry;
  return {
    day,
    moment: event ? 'open' : 'close',
    event: event?.type ?? 'departure',
    symbol: run.market.securities[entry.security].symbol,
    treatment,
    description: describeEntry(run.market, entry),
    sharesBefore,
    sharesAfter,
    priceBefore,
    priceAfter,
    ...divisors,
  };
}

/** Every action and divisor change, oldest first. */
export function ledgerOf(
  run: IndexRun,
  { from = -Infinity, to = Infinity, dividends = true }: LedgerFilter = {},
): LedgerLine[] {
  const { opening, closing, carried } = run.divisors;
  const entriesAt = entriesByPosition(run);
  const reviews = new Map(run.reviews.map((review) => [review.days.effective, review]));
  const lines: LedgerLine[] = [];
  run.days.forEach((day, position) => {
    if (day < from || day > to) return;
    const entries = entriesAt(position).filter(({ event }) => dividends || event?.type !== 'dividend');
    const beforeOpen = {
      divisorsBefore: position > 0 ? at(carried, position - 1) : undefined,
      divisorsAfter: at(opening, position),
    };
    const afterClose = {
      divisorsBefore: position > 0 ? at(closing, position) : undefined,
      divisorsAfter: at(carried, position),
    };
    const ofIndex = { day, moment: 'close', symbol: '', treatment: '' } as const;

    for (const entry of entries) if (entry.event) lines.push(entryLine(run, entry, beforeOpen));
    if (dividends && opening.gtr[position] !== closing.gtr[position]) {
      const description = "The day's dividends are added to the total-return levels as points";
      lines.push({
        ...ofIndex,
        event: 'reinvestment',
        treatment: 'points',
        description,
        divisorsBefore: at(opening, position),
        divisorsAfter: at(closing, position),
      });
    }
    for (const entry of entries) if (!entry.event) lines.push(entryLine(run, entry, afterClose));
    const review = reviews.get(day);
    if (review) {
      const members = counted(review.ids.length, 'member');
      if (review.kind === 'launch')
        lines.push({ ...ofIndex, event: 'launch', description: `Launched with ${members}`, ...afterClose });
      else
        lines.push({
          ...ofIndex,
          event: 'review',
          description: `${members} after the review, with ${percentText(Number(review.turnover.toFixed(4)), 3)} turnover${review.cause ? `; triggered because ${review.cause}` : ''}`,
          ...afterClose,
        });
    }
  });
  return lines;
}
