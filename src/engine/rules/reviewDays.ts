import type { Day } from '../calendar/day';

export interface ReviewDays {
  readonly selection: Day;
  readonly weight: Day;
  readonly pricing: Day;
  readonly effective: Day;
}
