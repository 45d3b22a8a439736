import type { Portfolio } from '../../src/engine/portfolio/account/portfolio';
import type { Target } from '../../src/engine/portfolio/target/target';
import { recordOf } from '../runtime/session';
import { portfolioTarget } from './portfolioTarget';
import { needsSolver } from '../../src/engine/portfolio/planning/tradeRequest';
import { loadSolver } from '../../src/engine/portfolio/solver/loadSolver';

/** A stored portfolio, and all else that its trade list depends on. */
export async function inputsOf(id: string): Promise<[Portfolio, Target]> {
  const portfolio = recordOf('portfolios', id);
  if (needsSolver(portfolio.rules)) await loadSolver();
  return [portfolio, await portfolioTarget(portfolio)];
}
