import type { Portfolio } from '../../src/engine/portfolio/account/portfolio';
import { withUpdates } from '../../src/engine/portfolio/holdingUpdates';
import { nameLimits, type NameLimits } from '../../src/engine/portfolio/nameLimits';
import { pricedPortfolioOf, respelt } from '../../src/engine/portfolio/pricedPortfolioOf';
import { taxLots, type TaxLots } from '../../src/engine/portfolio/trading/taxLots';
import { rebalanced } from '../../src/engine/portfolio/trading/rebalanced';
import { inputsOf } from '../portfolios/inputsOf';

export const tradeHandlers = {
  async portfolioLots(id: string): Promise<TaxLots> {
    return taxLots(pricedPortfolioOf(...(await inputsOf(id))));
  },

  async portfolioNameLimits(id: string): Promise<NameLimits> {
    return nameLimits(pricedPortfolioOf(...(await inputsOf(id))));
  },

  /** This and the next give the record as it would be. The page saves it, so that it can be undone. */
  async rebalancedPortfolio(id: string): Promise<Portfolio> {
    return rebalanced(...(await inputsOf(id)));
  },

  async updatedPortfolio(id: string): Promise<Portfolio> {
    const [portfolio, target] = await inputsOf(id);
    return target.market ? withUpdates(respelt(portfolio, target), target.market) : portfolio;
  },
};
