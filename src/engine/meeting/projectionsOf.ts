import type { Expectation, ProjectionPlan } from '../portfolio/account/meeting';
import { expectationOf } from './projection/expectationOf';
import { inflated, project, type Projection } from './projection/project';
import { bothSides, type BothSides, type Story } from './story';

export interface Projections extends BothSides<Projection & Expectation> {
  /** The goal in the dollars of each year. */
  readonly goal?: Float64Array;
}

/** Both sides from the same amount and through the same draws. The proposed one first pays for the move. */
export function projectionsOf(
  { amount, exposures, costs }: Pick<Story, 'amount' | 'exposures' | 'costs'>,
  plan: ProjectionPlan,
): Projections {
  const { goal, years } = plan;
  return {
    ...bothSides((side) => {
      const expectation = expectationOf(exposures[side], plan.expected);
      const start = side === 'now' ? amount : Math.max(0, amount - costs.ofMoving);
      return {
        ...expectation,
        ...project({ ...expectation, amount: start, costs: costs.yearly[side].share }, plan),
      };
    }),
    goal: goal
      ? Float64Array.from({ length: years + 1 }, (_, year) => inflated(goal, plan, year))
      : undefined,
  };
}
