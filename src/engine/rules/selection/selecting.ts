import type { Day } from '../../calendar/day';
import type { Market, Security } from '../../data/market/market';
import type { Theme } from '../theme';
import { Verdicts } from '../verdicts';
import { Seats } from './Seats';
import type { Selection } from './selection';

/** A selection under way. Each step takes the contenders that are left, best first once ranked, and returns them. */
export interface Selecting {
  readonly market: Market;
  readonly day: Day;
  readonly theme?: Theme;
  readonly selection: Selection;
  readonly verdicts: Verdicts;
  seats: Seats;
}

export type SelectionStep = (contenders: readonly Security[], selecting: Selecting) => readonly Security[];
