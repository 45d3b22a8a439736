import type { Security } from '../../data/market/market';
import type { MeasureDay } from '../measures/measureReader';
import { Verdicts } from '../verdicts';
import { Seats } from './Seats';
import type { Selection } from './selection';

/** A selection under way. Each step takes the contenders that are left, best first once ranked, and returns them. */
export interface Selecting {
  readonly on: MeasureDay;
  /** From the ranking on, with its fractions as counts. */
  selection: Selection;
  readonly verdicts: Verdicts;
  seats: Seats;
}

export type SelectionStep = (contenders: readonly Security[], selecting: Selecting) => readonly Security[];
