import { isoDate, type Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { IndexRun } from '../calculation/indexRun';
import { InputError } from '../../InputError';

/** The position in `run.days` of the latest trading day on or before `day`. */
export function positionIn(run: IndexRun, day: Day): number {
  const position = lastOnOrBefore(run.days, day);
  if (position < 0)
    throw new InputError(`${isoDate(day)} is before the index's launch on ${isoDate(run.days[0])}.`);
  return position;
}
