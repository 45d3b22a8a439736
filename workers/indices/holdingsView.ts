import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import type { Day } from '../../src/engine/calendar/day';
import { exposureOn } from '../../src/engine/index/results/exposuresOf';
import { holdingsOn, type Holding } from '../../src/engine/index/results/holdingsOn';
import { positionIn } from '../../src/engine/index/results/positionIn';

export interface HoldingRow extends Omit<Holding, 'security'> {
  readonly symbol: string;
  readonly name: string;
  readonly sector: string;
  readonly currency: string;
  /** Its weight when the last review took effect; absent if it has joined since. */
  readonly reviewWeight?: number;
}

export interface HoldingsView {
  readonly day: Day;
  /** The effective day of the review that these holdings stem from. */
  readonly review: Day;
  /** How much of these holdings an overlay has: 1 without one. */
  readonly exposure: number;
  readonly rows: readonly HoldingRow[];
}

export function holdingsView(run: IndexRun, onOrBefore: Day): HoldingsView {
  const day = run.days[positionIn(run, onOrBefore)];
  const review = run.reviews.findLast(({ days }) => days.effective <= day) ?? run.reviews[0];
  const weights = new Map(Array.from(review.ids, (id, k) => [id, review.weights[k]]));
  const rows = holdingsOn(run, day).map(
    ({ security: { id, symbol, name, sector, currency }, ...holding }) => ({
      ...holding,
      symbol,
      name,
      sector,
      currency,
      reviewWeight: weights.get(id),
    }),
  );
  return { day, review: review.days.effective, exposure: exposureOn(run, day, run.headline), rows };
}
