export type Term = readonly [column: number, coefficient: number];

interface Column {
  readonly cost?: number;
  readonly lower?: number;
  readonly upper?: number;
  readonly whole?: boolean;
}

/** A linear programme to minimise, some of whose columns may have to be whole numbers. */
export class Program {
  readonly costs: number[] = [];
  readonly lowers: number[] = [];
  readonly uppers: number[] = [];
  readonly wholes: number[] = [];
  readonly rows: { readonly terms: readonly Term[]; readonly lower: number; readonly upper: number }[] = [];

  column({ cost = 0, lower = 0, upper = Infinity, whole = false }: Column = {}): number {
    if (whole) this.wholes.push(this.costs.length);
    this.lowers.push(lower);
    this.uppers.push(upper);
    return this.costs.push(cost) - 1;
  }

  addCost(terms: readonly Term[], times = 1): void {
    for (const [column, coefficient] of terms) this.costs[column] += times * coefficient;
  }

  /** Each of these gives the row's number. A column may be in a row only once. */
  atMost(terms: readonly Term[], upper: number): number {
    return this.rows.push({ terms, lower: -Infinity, upper }) - 1;
  }

  equal(terms: readonly Term[], value: number): number {
    return this.rows.push({ terms, lower: value, upper: value }) - 1;
  }
}

export function scaled(terms: readonly Term[], times: number): Term[] {
  return terms.map(([column, coefficient]) => [column, coefficient * times]);
}

export function valueOf(terms: readonly Term[], solution: ArrayLike<number>): number {
  return terms.reduce((sum, [column, coefficient]) => sum + coefficient * solution[column], 0);
}
