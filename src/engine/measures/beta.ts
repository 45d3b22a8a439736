import { dailyReturns, firstReturnRow } from '../market/dailyReturns';
import type { Market, Security } from '../market/market';
import type { Window } from './window';

/** Windows overlap, so sums are kept for blocks of this many rows and each row is read about once. */
const BLOCK_ROWS = 16;

interface Regression {
  /** Each domicile's benchmark: its returns by row, 0 before `firstRow`. */
  readonly benchmarks: readonly { readonly firstRow: number; readonly returns: Float64Array }[];
  /** By security id, a position in `benchmarks`; past its end if the domicile has none. */
  readonly benchmarkOf: Int32Array;
  /** By block: Σy and Σxy for each security, side by side. */
  readonly blocks: (Float64Array | undefined)[];
  /** Scratch space, by security id: the row whose return was last corrected for an action. */
  readonly correctedOn: Int32Array;
}

const regressions = new WeakMap<Market, Regression>();

function regressionOn(market: Market): Regression {
  const domiciles = new Map<string, number>();
  const benchmarks = market.securities
    .filter(
      ({ type, domicile }) =>
        type === 'benchmark' && !domiciles.has(domicile) && domiciles.set(domicile, domiciles.size),
    )
    .map((benchmark) => {
      const firstRow = firstReturnRow(market, benchmark);
      const returns = new Float64Array(market.days.length);
      if (firstRow < returns.length)
        dailyReturns(market, benchmark, firstRow, returns.length - 1, returns.subarray(firstRow));
      return { firstRow, returns };
    });
  const benchmarkOf = new Int32Array(
    market.securities.map(({ domicile }) => domiciles.get(domicile) ?? benchmarks.length),
  );
  return { benchmarks, benchmarkOf, blocks: [], correctedOn: new Int32Array(benchmarkOf.length) };
}

function returnOf(price: number, before: number): number {
  return before > 0 ? price / before - 1 : 0;
}

/** Adds each return on the previous row's price. A security's sums stay in registers all the way down. */
function addPlainReturns(
  prices: Float64Array,
  benchmarkOf: Int32Array,
  xs: Float64Array,
  from: number,
  rows: number,
  sums: Float64Array,
): void {
  const width = benchmarkOf.length;
  for (let id = 0; id < width; id++) {
    let cell = (from - 1) * width + id;
    let before = prices[cell];
    let sumY = 0;
    let sumXY = 0;
    for (let k = benchmarkOf[id] * rows, end = k + rows; k < end; k++) {
      const price = prices[(cell += width)];
      const y = returnOf(price, before);
      sumY += y;
      sumXY += y * xs[k];
      before = price;
    }
    sums[2 * id] += sumY;
    sums[2 * id + 1] += sumXY;
  }
}

/** Adds the returns of the rows from `from` (above 0) up to `until`, for all securities. */
function addRows(
  { prices, firstEvent, eventColumns: { security, priceAfter } }: Market,
  { benchmarks, benchmarkOf, correctedOn }: Regression,
  from: number,
  until: number,
  sums: Float64Array,
): Float64Array {
  const rows = until - from;
  if (rows === 0) return sums;
  const xs = new Float64Array((benchmarks.length + 1) * rows);
  benchmarks.forEach(({ returns }, k) => xs.set(returns.subarray(from, until), k * rows));
  addPlainReturns(prices, benchmarkOf, xs, from, rows, sums);

  // After an action the return is on the adjusted price: that of the security's last action of the day.
  const width = benchmarkOf.length;
  correctedOn.fill(0);
  for (let row = from; row < until; row++) {
    for (let event = firstEvent[row + 1] - 1; event >= firstEvent[row]; event--) {
      const id = security[event];
      if (correctedOn[id] === row) continue;
      correctedOn[id] = row;
      const cell = row * width + id;
      const change = returnOf(prices[cell], priceAfter[event]) - returnOf(prices[cell], prices[cell - width]);
      sums[2 * id] += change;
      sums[2 * id + 1] += change * xs[benchmarkOf[id] * rows + row - from];
    }
  }
  return sums;
}

function addTo(sums: Float64Array, block: Float64Array): void {
  for (let k = 0; k < sums.length; k++) sums[k] += block[k];
}

function windowSums(market: Market, regression: Regression, from: number, until: number): Float64Array {
  const sums = new Float64Array(2 * market.securities.length);
  let row = Math.min(Math.ceil(from / BLOCK_ROWS) * BLOCK_ROWS, until);
  addRows(market, regression, from, row, sums);
  for (; row + BLOCK_ROWS <= until; row += BLOCK_ROWS) {
    const block = (regression.blocks[row / BLOCK_ROWS] ??= addRows(
      market,
      regression,
      row,
      row + BLOCK_ROWS,
      new Float64Array(sums.length),
    ));
    addTo(sums, block);
  }
  return addRows(market, regression, row, until, sums);
}

/** Makes the function that gives the least-squares slope on these returns from Σy and Σxy. */
function slopeOn(xs: Float64Array): (sumY: number, sumXY: number) => number {
  const sumX = xs.reduce((sum, x) => sum + x, 0);
  const sumXX = xs.reduce((sum, x) => sum + x * x, 0);
  const spread = xs.length * sumXX - sumX * sumX;
  return spread > 1e-12 * xs.length * sumXX
    ? (sumY, sumXY) => (xs.length * sumXY - sumX * sumY) / spread
    : () => NaN;
}

/** The least-squares slope of daily returns against those of the benchmark of the same domicile. */
export function betaReader(market: Market, { firstRow, lastRow }: Window): (security: Security) => number {
  const regression = regressions.get(market) ?? regressionOn(market);
  regressions.set(market, regression);
  const start = Math.max(firstRow, 1);
  const slopes = regression.benchmarks.map(({ returns }) => slopeOn(returns.subarray(start, lastRow + 1)));
  let sums: Float64Array | undefined;

  return (security) => {
    const position = regression.benchmarkOf[security.id];
    if (position === slopes.length) return NaN;
    const benchmark = regression.benchmarks[position];
    const from = Math.max(start, benchmark.firstRow, firstReturnRow(market, security));
    if (from >= lastRow) return NaN;
    if (from === start) {
      sums ??= windowSums(market, regression, start, lastRow + 1);
      return slopes[position](sums[2 * security.id], sums[2 * security.id + 1]);
    }
    // A newer listing has a window of its own.
    const xs = benchmark.returns.subarray(from, lastRow + 1);
    const ys = dailyReturns(market, security, from, lastRow);
    return slopeOn(xs)(
      ys.reduce((sum, y) => sum + y, 0),
      ys.reduce((sum, y, k) => sum + y * xs[k], 0),
    );
  };
}
