import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
import { edit } from '../../app/edits';
import { offerUndo } from '../../app/undo';

/** Saves a change to the portfolio as the user saw it. With a `message`, says so and offers to undo it. */
export async function savePortfolio(
  from: Portfolio,
  change: Partial<Portfolio>,
  message?: string,
): Promise<void> {
  const done = await edit('portfolios', from, { ...from, ...change });
  if (message) offerUndo(message, done);
}
