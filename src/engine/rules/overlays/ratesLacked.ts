import type { MarketData } from '../../data/market/marketData';
import type { Overlay } from './overlays';
import { rateSeriesOf } from './overlays.apply';

/** The series of interest rates that overlays read, and the data lacks. */
export function ratesLacked(overlays: readonly Overlay[], data: Pick<MarketData, 'rates'>): string[] {
  const wanted = overlays
    .filter(
      (overlay) =>
        overlay.kind === 'volatility_target' || (overlay.kind === 'exposure' && overlay.exposure !== 1),
    )
    .map((overlay) => rateSeriesOf(overlay, data));
  return [...new Set(wanted.flatMap(({ name, series }) => (series ? [] : name)))];
}
