import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import { splitFactor, unadjustPrice } from './adjustPrice';
import { isRemoval } from './corporateAction';
import type { MarketEvent } from './market';
import type { PriceBasis, PriceSeries } from './marketData';
import { dayBefore } from './placeActions';
import type { Calendar } from '../../calendar/Calendar';

/** Undoes a vendor's adjustments, so that the listed actions are applied once and only once. */
function unadjusted(series: PriceSeries, basis: PriceBasis, events: readonly MarketEvent[]): PriceSeries {
  const { days } = series;
  const closes = new Float64Array(days.length);
  const volumes = new Float64Array(days.length);
  let priceScale = 1;
  let splits = 1;
  let next = events.length - 1;
  for (let k = days.length - 1; k >= 0; k--) {
    let close = series.closes[k] * priceScale;
    for (; next >= 0 && events[next].action.day > days[k]; next--) {
      const { action, cash } = events[next];
      // A payment long after the last close cannot be sized against it.
      const undoAll = basis === 'total_return' && k < days.length - 1 && !Number.isNaN(cash);
      close = undoAll ? unadjustPrice(close, action, cash) : close * splitFactor(action);
      splits *= splitFactor(action);
      if (series.closes[k] > 0) priceScale = close / series.closes[k];
    }
    closes[k] = close;
    volumes[k] = series.volumes[k] / splits;
  }
  return { days, closes, volumes };
}

function withClose(series: PriceSeries, day: Day, close: number): PriceSeries {
  const position = lastOnOrBefore(series.days, day);
  if (series.days[position] === day) return { ...series, closes: series.closes.with(position, close) };
  const inserted = (column: ArrayLike<number>, value: number): number[] =>
    Array.from(column).toSpliced(position + 1, 0, value);
  return {
    days: Int32Array.from(inserted(series.days, day)),
    closes: Float64Array.from(inserted(series.closes, close)),
    volumes: Float64Array.from(inserted(series.volumes, 0)),
  };
}

/** Closes as traded, with a removal's price in place of the close before it. */
export function tradedCloses(
  series: PriceSeries,
  basis: PriceBasis,
  events: readonly MarketEvent[],
  calendar: Calendar,
): PriceSeries {
  let traded = basis === 'traded' || events.length === 0 ? series : unadjusted(series, basis, events);
  for (const { action, day } of events) {
    if (
      action.price !== undefined &&
      (isRemoval(action.type) || action.type === 'index_delete') &&
      series.days[0] < day
    ) {
      traded = withClose(traded, dayBefore(calendar, day), action.price);
    }
  }
  return traded;
}
