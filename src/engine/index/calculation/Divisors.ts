import Decimal from 'decimal.js';
import type { ByVariant, IndexRun } from './indexRun';
import type { Opening } from './Opening';

/** Copies, so that one series can be sent to the page without the others. */
function variantSeries(
  buffer: Float64Array,
  block: number,
  capacity: number,
  length: number,
): ByVariant<Float64Array> {
  const series = (variant: number): Float64Array =>
    buffer.slice((block * 3 + variant) * capacity, (block * 3 + variant) * capacity + length);
  return { pr: series(0), gtr: series(1), ntr: series(2) };
}

const [OPENING, CLOSING, CARRIED, LEVEL] = [0, 1, 2, 3];

/** The three variants' divisors as they move, with their history and the levels. */
export class Divisors {
  private pr = 0;
  private gtr = 0;
  private ntr = 0;
  private readonly history: Float64Array;
  private readonly unitsInOne: number;

  constructor(
    private readonly capacity: number,
    private readonly decimals: number | undefined,
  ) {
    this.history = new Float64Array(12 * capacity);
    this.unitsInOne = Number(`1e${decimals ?? 0}`);
  }

  launch(divisor: number, level: number): void {
    this.pr = this.gtr = this.ntr = this.rounded(divisor);
    for (const stage of [OPENING, CLOSING, CARRIED]) this.write(stage, 0, this.pr, this.gtr, this.ntr);
    this.write(LEVEL, 0, level, level, level);
  }

  /** divisor × (value after the actions + cash not reinvested) ÷ value before them. */
  adjust(
    { valueChange, dividends, dividendTax, specialTax, points, pointsTax }: Opening,
    before: number,
  ): void {
    this.pr = this.scaled(this.pr, before, valueChange + dividends);
    this.gtr = this.scaled(this.gtr, before, valueChange + points);
    this.ntr = this.scaled(this.ntr, before, valueChange + specialTax + (points + (dividendTax - pointsTax)));
  }

  /** Adds dividend points by lowering the divisors, and writes the day. Amounts are in the index's currency. */
  close(position: number, value: number, grossPoints: number, netPoints: number): void {
    this.write(OPENING, position, this.pr, this.gtr, this.ntr);
    if (grossPoints !== 0 && value > 0) {
      this.gtr = this.scaled(this.gtr, value + grossPoints, -grossPoints);
      this.ntr = this.scaled(this.ntr, value + netPoints, -netPoints);
    }
    this.write(CLOSING, position, this.pr, this.gtr, this.ntr);
    this.write(CARRIED, position, this.pr, this.gtr, this.ntr);
    this.write(LEVEL, position, value / this.pr, value / this.gtr, value / this.ntr);
  }

  /** Keeps the levels where they are while the basket changes after the close. */
  reset(position: number, before: number, after: number): void {
    this.pr = this.scaled(this.pr, before, after - before);
    this.gtr = this.scaled(this.gtr, before, after - before);
    this.ntr = this.scaled(this.ntr, before, after - before);
    this.write(CARRIED, position, this.pr, this.gtr, this.ntr);
  }

  series(length: number): Pick<IndexRun, 'levels' | 'divisors'> {
    const [opening, closing, carried, levels] = [OPENING, CLOSING, CARRIED, LEVEL].map((stage) =>
      variantSeries(this.history, stage, this.capacity, length),
    );
    return { levels, divisors: { opening, closing, carried } };
  }

  /** A change too small to be more than binary rounding leaves the divisor exactly as it is. */
  private scaled(divisor: number, value: number, change: number): number {
    return Math.abs(change) <= 1e-15 * value ? divisor : this.rounded((divisor * (value + change)) / value);
  }

  /** Half up. Only a divisor near a tie needs decimal arithmetic to settle it. */
  private rounded(divisor: number): number {
    if (this.decimals === undefined) return divisor;
    const units = divisor * this.unitsInOne;
    if (Math.abs((units % 1) - 0.5) > units * 1e-15) return Math.round(units) / this.unitsInOne;
    return new Decimal(divisor).toDecimalPlaces(this.decimals, Decimal.ROUND_HALF_UP).toNumber();
  }

  private write(stage: number, position: number, pr: number, gtr: number, ntr: number): void {
    const { history, capacity } = this;
    const cell = stage * 3 * capacity + position;
    history[cell] = pr;
    history[cell + capacity] = gtr;
    history[cell + 2 * capacity] = ntr;
  }
}
