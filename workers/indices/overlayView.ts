import { runSeries } from '../../src/engine/analytics/runSeries';
import type { Series } from '../../src/engine/data/market/marketData';
import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import { exposuresOf } from '../../src/engine/index/results/exposuresOf';
import { overlayPhrase } from '../../src/engine/rules/overlays/overlays';
import { ratesLacked } from '../../src/engine/rules/overlays/ratesLacked';
import type { Variant } from '../../src/engine/rules/ruleBook';
import { listText } from '../../src/engine/text/lists';

export interface OverlayView {
  /** What the overlays do, in lower case. */
  readonly phrase: string;
  /** The data lacks an interest rate that they read. */
  readonly lacksRate: boolean;
  readonly underlying: Series;
  /** After each close. Absent if it never changes. */
  readonly exposures?: Series;
}

export function overlayView(run: IndexRun, variant: Variant): OverlayView {
  const exposures = exposuresOf(run, variant);
  return {
    phrase: listText((run.book.overlays ?? []).map(overlayPhrase)),
    lacksRate: ratesLacked(run.book.overlays ?? [], run.market.data).length > 0,
    underlying: runSeries(run, (run.underlying ?? run.levels)[variant]),
    exposures: exposures.some((one) => one !== exposures[0])
      ? { days: run.days, values: exposures }
      : undefined,
  };
}
