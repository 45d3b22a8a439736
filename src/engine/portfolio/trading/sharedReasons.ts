import { percentText } from '../../text/numbers';
import type { Trade } from '../account/portfolio';
import type { PricedPortfolio } from '../pricedPortfolioOf';

/** Why each security is traded or left in an account that follows one target with the rest of its household. */
export function sharedReasons(
  { stated, portfolio }: PricedPortfolio,
  trades: readonly Trade[],
): Map<string, string> {
  const { rules, holdings } = portfolio;
  const amounts = new Map(trades.map(({ symbol, amount }) => [symbol, Number(amount)]));
  const why = (symbol: string): string => {
    const amount = amounts.get(symbol) ?? 0;
    if (amount > 0) return 'Bought here, as the household needs more of it.';
    if (amount < 0 && Number(rules.deposit) < 0)
      return 'Sold to pay for this account’s withdrawal, or for what the household lacks.';
    if (amount < 0)
      return 'Sold here to pay for what the household lacks, or for a loss that offsets a gain.';
    if (rules.doNotSell.includes(symbol)) return 'It is on the do-not-sell list.';
    return 'Trading it here would not bring the household nearer within the rules, or would cost more tax than another trade.';
  };
  const held = holdings.filter(({ kind }) => kind === 'security').map(({ symbol }) => symbol);
  return new Map(
    [...new Set([...held, ...amounts.keys()])].map((symbol) => {
      const weight = stated.get(symbol);
      return [
        symbol,
        `${weight ? `${percentText(weight, 3)} of` : 'Not in'} the household’s target. ${why(symbol)}`,
      ];
    }),
  );
}
