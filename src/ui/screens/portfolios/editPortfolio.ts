import { InputError } from '../../../engine/InputError';
import type { Portfolio, TradeRules } from '../../../engine/portfolio/account/portfolio';
import { recordOf, save, undo } from '../../app/library.svelte';
import { toast, toastError } from '../../kit/controls/toast.svelte';

/**
 * Saves a change to the portfolio as it now stands, and resolves to whether it was saved. With a `message`,
 * says so and offers to undo it.
 */
export async function editPortfolio(
  id: string,
  change: (portfolio: Portfolio) => Portfolio | Promise<Portfolio>,
  message?: string,
): Promise<boolean> {
  try {
    const before = recordOf('portfolios', id);
    if (!before) throw new InputError('The portfolio has been deleted.');
    const changing = change(before);
    const after = changing instanceof Promise ? await changing : changing;
    if (recordOf('portfolios', id) !== before)
      throw new InputError('The portfolio has just changed. Try again.');
    const done = await save('portfolios', after);
    if (message) toast(message, { undo: () => undo(done) });
    return true;
  } catch (error) {
    toastError(error);
    return false;
  }
}

export function editRules(id: string, change: Partial<TradeRules>): Promise<boolean> {
  return editPortfolio(id, (portfolio) => ({ ...portfolio, rules: { ...portfolio.rules, ...change } }));
}
