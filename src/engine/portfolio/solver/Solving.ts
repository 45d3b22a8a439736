import type { Model } from 'highs';
import { InputError } from '../../InputError';
import { solver } from './loadSolver';
import type { Program } from './Program';

const MOST_SECONDS = 60;
/** A count, not a time, so that the same request always gets the same list. */
const MOST_NODES = 2000;
/** Costs are passed in cents, which keeps those that only break ties above the solver's tolerance. */
const COST_SCALE = 100;
/** The solver drops smaller coefficients. */
const TINY = 1e-9;

/** The solver gave no answer. That does not mean that there is none. */
export class SolverFailure extends InputError {}

export interface Solution {
  readonly values: Float64Array;
  readonly cost: number;
  /** Where the search was cut short: by how much another solution may cost less. */
  readonly doubt: number;
}

/** A programme inside HiGHS. Each solve after a change starts from the one before. */
export class Solving {
  private readonly model: Model;
  private exact = false;

  private constructor(private readonly program: Program) {
    const { costs, lowers, uppers, rows } = program;
    const [starts, indices, values]: number[][] = [[0], [], []];
    for (const { terms } of rows) {
      for (const [column, coefficient] of terms) {
        if (Math.abs(coefficient) <= TINY) continue;
        indices.push(column);
        values.push(coefficient);
      }
      starts.push(indices.length);
    }
    const size = { numCols: costs.length, numRows: rows.length };
    this.model = solver().createModel({
      ...size,
      colCost: costs.map((cost) => cost * COST_SCALE),
      colLower: lowers,
      colUpper: uppers,
      rowLower: rows.map(({ lower }) => lower),
      rowUpper: rows.map(({ upper }) => upper),
      matrix: { format: 'csr', ...size, starts, indices, values },
    });
    this.model.options.set({ output_flag: false, time_limit: MOST_SECONDS, presolve: 'off' });
  }

  /** The solver's memory is not collected, so it is lent for the length of a call. */
  static of<T>(program: Program, use: (solving: Solving) => T): T {
    const solving = new Solving(program);
    try {
      return use(solving);
    } finally {
      solving.model.dispose();
    }
  }

  bound(column: number, lower: number, upper: number): void {
    this.model.changeColBounds(column, lower, upper);
  }

  limit(row: number, upper: number): void {
    this.model.changeRowBounds(row, -Infinity, upper);
  }

  price(column: number, cost: number): void {
    this.model.changeColCost(column, cost * COST_SCALE);
  }

  /** From now on, whole columns are whole. Until then they may take fractions. A search ends `within` so much of the best. */
  makeExact(within = 1e-5): void {
    const { integer } = solver().constants.variableType;
    for (const column of this.program.wholes) this.model.changeColIntegrality(column, integer);
    this.exact = this.program.wholes.length > 0;
    this.model.options.set({
      presolve: 'on',
      mip_max_nodes: MOST_NODES,
      // It takes longer than the whole search of a small account.
      mip_heuristic_run_feasibility_jump: false,
      mip_rel_gap: 0,
      mip_abs_gap: within * COST_SCALE,
      mip_feasibility_tolerance: 1e-8,
    });
  }

  /** Undefined if it is proved that there is no solution. */
  solve(): Solution | undefined {
    const { model } = this;
    const codes = solver().constants.modelStatus;
    model.run();
    const status = model.getModelStatus();
    if (status === codes.infeasible || status === codes.unboundedOrInfeasible) return undefined;
    const cost = model.getObjectiveValue();
    const cutShort = this.exact && status === codes.solutionLimit && Number.isFinite(cost);
    if (status !== codes.optimal && !cutShort) {
      const ranOut = status === codes.timeLimit || status === codes.solutionLimit;
      throw new SolverFailure(
        `The solver ${ranOut ? 'ran out of time' : `failed (status ${status})`}, so there is no list. Fewer rules, or fractional shares, make its work easier.`,
      );
    }
    const doubt = cutShort ? cost - Number(model.info.get('mip_dual_bound')) : 0;
    return { values: model.getSolution().colValue, cost: cost / COST_SCALE, doubt: doubt / COST_SCALE };
  }
}
