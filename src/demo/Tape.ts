import type { PriceSeries } from '../engine/data/market/marketData';
import type { Career } from './Career';
import { SHOCK_BITS, YEAR } from './economy';

/** Records a company's closes and volumes. Nearly all of the demo's time is spent in `trade`. */
export class Tape {
  /** The next row to trade. */
  row: number;
  /** How much of the market's moves and of its own usual news reaches the price. */
  exposure = 1;
  /** Added to each day's return. */
  drift: number;
  private count = 0;
  private readonly closes: Float64Array;
  private readonly volumes: Float64Array;
  /** The rows of a suspension. */
  private skipped: [from: number, until: number] | undefined;

  constructor(
    private readonly career: Career,
    length: number,
  ) {
    this.row = career.company.firstRow;
    // What the market does not pay a low beta, a steady business earns anyway.
    this.drift = (0.01 + 0.05 * (1 - career.company.beta)) / YEAR;
    const figures = new Float64Array(2 * length);
    this.closes = figures.subarray(0, length);
    this.volumes = figures.subarray(length);
  }

  /** Trades up to, but not including, `endRow`. The first of those days also takes `news`, as a return. */
  trade(endRow: number, news: number): void {
    const { career, exposure, drift, closes, volumes } = this;
    const { company, economy } = career;
    const { market, stress, shocks } = economy;
    const style = economy.styles[company.industry.style];
    const volatility = company.volatility / Math.sqrt(YEAR);
    const lots = (career.shares * company.turnover) / 100;
    const ticks = company.unit > 10 ? 10 : 100;
    const { beta } = company;
    let { price } = career;
    let { row, count } = this;
    let draw = career.random.integer(0, 2 ** 30);
    for (; row < endRow; row++, count++, news = 0) {
      draw = (Math.imul(draw, 1664525) + 1013904223) | 0;
      const own = news + exposure * volatility * stress[row] * shocks[draw >>> (32 - SHOCK_BITS)];
      const interest = 1 + 0.15 * shocks[(draw << SHOCK_BITS) >>> (32 - SHOCK_BITS)] + 20 * Math.abs(own);
      price *= 1 + drift + own + exposure * (beta * market[row] + style[row]);
      closes[count] = Math.floor(price * ticks + 0.5) / ticks;
      volumes[count] = Math.floor(lots * stress[row] * interest) * 100;
    }
    career.price = price;
    this.row = row;
    this.count = count;
  }

  suspendUntil(row: number): void {
    this.skipped = [this.row, row];
    this.row = row;
  }

  /** The days are a view of the economy's own wherever they can be. */
  prices(): PriceSeries {
    const { career, count, skipped } = this;
    const all = career.economy.days;
    const days = all.subarray(career.company.firstRow, this.row);
    return {
      days: skipped ? days.filter((day) => day < all[skipped[0]] || day >= all[skipped[1]]) : days,
      closes: this.closes.subarray(0, count),
      volumes: this.volumes.subarray(0, count),
    };
  }
}
