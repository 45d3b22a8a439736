import { centsText, Money, total } from '../account/money';
import type { Account, Holding, Trade } from '../account/portfolio';
import { relieveLots, type TaxTerms } from '../tax/relieveLots';

function afterTrade(holding: Holding, trade: Trade, terms: TaxTerms): Holding[] {
  const change = new Money(trade.quantity);
  const quantity = change.plus(holding.quantity);
  if (quantity.lte(0)) return [];
  const outlay = new Money(trade.amount).plus(trade.fee);
  // Shares that bought back a short make no lot.
  const added = Money.min(change, quantity);
  const lots = change.lt(0)
    ? relieveLots(
        holding.lots,
        { quantity: change.neg(), price: new Money(trade.price), proceeds: outlay.neg() },
        terms,
      ).remaining
    : [
        ...holding.lots,
        { quantity: added.toFixed(), cost: centsText(outlay.times(added).div(change)), acquired: terms.day },
      ];
  return [{ ...holding, quantity: quantity.toFixed(), price: holding.price ?? trade.price, lots }];
}

/** The account once the deposit is in and the trades are done. */
export function applyTrades(
  account: Account,
  trades: readonly Trade[],
  deposit: string,
  terms: TaxTerms,
): Account {
  const pending = new Map(trades.map((trade) => [trade.symbol, trade]));
  const kept = account.holdings.flatMap((holding) => {
    const trade = holding.kind === 'security' ? pending.get(holding.symbol) : undefined;
    if (!trade) return holding;
    pending.delete(holding.symbol);
    return afterTrade(holding, trade, terms);
  });
  const opened = [...pending.values()].flatMap((trade) =>
    afterTrade({ symbol: trade.symbol, kind: 'security', quantity: '0', lots: [] }, trade, terms),
  );
  const spent = total(trades.flatMap(({ amount, fee }) => [amount, fee]));
  const cash = new Money(account.cash).plus(deposit).minus(spent);
  return { holdings: [...kept, ...opened], cash: cash.toFixed(Math.max(2, cash.decimalPlaces())) };
}
