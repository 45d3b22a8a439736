import { isoDate } from '../../calendar/day';
import { adjustPrice, shareFactor } from './adjustPrice';
import type { Market } from './market';
import type { PriceSeries } from './marketData';
import type { DraftEvent } from './placeActions';

type Layout = Pick<
  Market,
  'calendar' | 'prices' | 'days' | 'securities' | 'firstEvent' | 'fx' | 'currencies'
>;

/** A close dated on a closed day, which the next trading day may carry. */
interface OffDayClose {
  readonly security: number;
  readonly close: number;
}

/** Rows written together, so that the block stays in cache while each security adds to it. */
const BLOCK_ROWS = 64;

/** The innermost loops are small functions, which a first visit gets compiled soonest. */
function writeColumn(
  prices: Float64Array,
  cell: number,
  width: number,
  from: Float64Array,
  start: number,
  end: number,
): void {
  for (let k = start; k < end; k++, cell += width) prices[cell] = from[k];
}

/** Makes the function that writes the closes of the next block of rows, and leaves NaN where there is none. */
function closeWriter(
  { calendar, prices, days, securities }: Layout,
  closes: readonly PriceSeries[],
  offDay: Map<number, OffDayClose[]>,
): (start: number, end: number) => void {
  const width = closes.length;
  const offset = calendar.tradingDaysThrough(days[0]);
  const cursors = new Int32Array(width);
  const columns = closes.map((series) => series.closes);
  const firstRows = Int32Array.from(securities, ({ isUnbroken, firstClose }) =>
    isUnbroken ? calendar.tradingDaysThrough(firstClose) - offset : -1,
  );
  return (start, end) => {
    prices.fill(NaN, start * width, end * width);
    for (let security = 0; security < width; security++) {
      const column = columns[security];
      const firstRow = firstRows[security];
      let k = cursors[security];
      if (firstRow >= 0) {
        cursors[security] = Math.max(Math.min(end - firstRow, column.length), 0);
        writeColumn(prices, (firstRow + k) * width + security, width, column, k, cursors[security]);
        continue;
      }
      for (const dated = closes[security].days; k < dated.length && dated[k] <= days[end - 1]; k++) {
        const row = calendar.tradingDaysThrough(dated[k]) - offset;
        if (days[row] === dated[k]) prices[row * width + security] = column[k];
        else {
          const next = Math.max(row + 1, 0);
          if (!offDay.has(next)) offDay.set(next, []);
          offDay.get(next)?.push({ security, close: column[k] });
        }
      }
      cursors[security] = k;
    }
  };
}

/** A close becomes the known price, and the known price stands in for a missing close. */
function carryPrices(prices: Float64Array, cell: number, known: Float64Array): void {
  for (let id = 0; id < known.length; id++, cell++) {
    const close = prices[cell];
    if (Number.isNaN(close)) prices[cell] = known[id];
    else known[id] = close;
  }
}

/** What a company that has not traded yet is worth, in the currency of the event's security. */
function openingPrice({ action, type, priceAfter }: DraftEvent): number | undefined {
  if (type === 'spin_off') return action.price ?? 0;
  return action.treatment === 'add_survivor' ? priceAfter / (action.ratio ?? 1) : undefined;
}

/** Fills `market.prices` day by day, and gives each event the price that it adjusts. */
export function fillPrices(
  market: Layout,
  events: readonly DraftEvent[],
  closes: readonly PriceSeries[],
  warnings: string[],
): void {
  const { prices, days, securities, firstEvent, fx, currencies } = market;
  const width = securities.length;
  const offDayCloses = new Map<number, OffDayClose[]>();
  const writeCloses = closeWriter(market, closes, offDayCloses);
  const known = new Float64Array(width).fill(NaN);

  for (let row = 0; row < days.length; row++) {
    if (row % BLOCK_ROWS === 0) writeCloses(row, Math.min(row + BLOCK_ROWS, days.length));
    for (let id = firstEvent[row]; id < firstEvent[row + 1]; id++) {
      const event = events[id];
      const { action, security, other } = event;
      event.priceBefore = known[security];
      // Nearly every event is an ordinary dividend, whose action need not be fetched.
      if (event.type === 'dividend') event.priceAfter = event.priceBefore - (event.cash || 0);
      else {
        event.shareFactor = shareFactor(action, event.priceBefore);
        event.priceAfter = adjustPrice(event.priceBefore, action, event.cash || 0);
      }
      if (event.priceAfter < 0) {
        warnings.push(
          `${action.symbol} ${isoDate(event.day)}: the ${action.type.replace('_', ' ')} is worth more than the share.`,
        );
      }
      known[security] = Math.max(event.priceAfter, 0);

      const opening = other >= 0 && row > 0 && Number.isNaN(known[other]) ? openingPrice(event) : undefined;
      if (opening !== undefined) {
        const [from, to] = [security, other].map((of) => securities[of].currencyId);
        const rates = (row - 1) * currencies.length;
        known[other] = from === to || opening === 0 ? opening : (opening * fx[rates + from]) / fx[rates + to];
      }
    }

    for (const { security, close } of offDayCloses.get(row) ?? []) {
      known[security] = securities[security].events
        .filter(({ day }) => day === days[row])
        .reduce((price, { action, cash }) => Math.max(adjustPrice(price, action, cash || 0), 0), close);
    }

    carryPrices(prices, row * width, known);
  }
}
