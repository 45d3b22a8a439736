import { isoDate, type Day } from '../../calendar/day';
import { overlayPhrase } from '../../rules/overlays/overlays';
import { applyOverlay } from '../../rules/overlays/overlays.apply';
import { listText } from '../../text/lists';
import type { IndexRun } from './indexRun';

/** The run with its rule book's overlays on each variant's level. */
export function withOverlays(run: IndexRun): IndexRun {
  const {
    book: { overlays = [] },
    levels: underlying,
    days,
    market,
  } = run;
  if (overlays.length === 0) return run;
  const lacking = new Map<string, Day>();
  const overlaid = (levels: Float64Array): Float64Array =>
    overlays.reduce(
      (below, overlay) =>
        applyOverlay(overlay, below, days, market.data, (series, day) => lacking.set(series, day)),
      levels,
    );
  const levels = {
    pr: overlaid(underlying.pr),
    gtr: overlaid(underlying.gtr),
    ntr: overlaid(underlying.ntr),
  };
  const ruin = levels[run.headline].indexOf(0);
  return {
    ...run,
    levels,
    underlying,
    warnings: [
      ...run.warnings,
      `The level has ${listText(overlays.map(overlayPhrase))}. Holdings, weights, income and the ledger are those of the index beneath it.`,
      ...[...lacking].map(
        ([series, day]) =>
          `The data has no “${series}” interest rate on or before ${isoDate(day)}, so the overlay takes it as 0 until then.`,
      ),
      ...(ruin < 0 ? [] : [`The overlay takes the level to 0 on ${isoDate(days[ruin])}, where it stays.`]),
    ],
  };
}
