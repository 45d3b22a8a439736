import { dayOf, type Day } from '../../src/engine/calendar/day';
import type { Portfolio } from '../../src/engine/portfolio/account/portfolio';
import { membersOf } from '../../src/engine/portfolio/household/members';
import { planHousehold, type Member } from '../../src/engine/portfolio/household/planHousehold';
import { needsSolver } from '../../src/engine/portfolio/account/tradeRules';
import { loadSolver } from '../../src/engine/portfolio/solver/loadSolver';
import type { Target } from '../../src/engine/portfolio/target/target';
import { DEMO_ID } from '../../src/store/library';
import { library, recordOf } from '../runtime/session';
import { portfolioTarget } from './portfolioTarget';

/** The demo lives on the last day of its invented prices. */
function todayFor({ dataSetId }: Portfolio): Day | undefined {
  const now = new Date();
  return dataSetId === DEMO_ID ? undefined : dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** A portfolio and the client's others, each with its own target. The solver is loaded if any needs it. */
export async function householdOf(id: string): Promise<Member[]> {
  const portfolio = recordOf('portfolios', id);
  const accounts = membersOf(portfolio, library().portfolios);
  if (accounts.some(({ rules, sharesTarget }) => sharesTarget || needsSolver(rules))) await loadSolver();
  return Promise.all(
    accounts.map(async (one) => [one, { ...(await portfolioTarget(one)), today: todayFor(one) }] as const),
  );
}

/** A portfolio, and all else that its trade list depends on. */
export async function inputsOf(id: string): Promise<[Portfolio, Target]> {
  const { members } = planHousehold(await householdOf(id), id);
  return [...members[members.length - 1]];
}
