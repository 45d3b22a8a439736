import type { Day } from '../../calendar/day';
import { centsText, Money, total } from '../account/money';
import type { Account, Holding } from '../account/portfolio';
import type { SoldLot, Trade } from '../account/trade';
import { realisedGains } from './realisedGains';
import { allLots, relieveLots, type LotPick } from './relieveLots';
import { lossesLeft, openLossesIn, type TaxContext } from './taxContext';
import { sumOfGains } from './taxOn';
import { isLongTerm } from './term';
import { lotsAfterWashes, matchWashSales, type Kept, type Wash } from './washSales';

/** A trade before its tax is worked out. A sale names its lots. */
export interface Fill extends Pick<Trade, 'symbol' | 'quantity' | 'price' | 'amount' | 'fee'> {
  readonly lots?: readonly LotPick[];
}

export interface Booked {
  readonly trades: Trade[];
  readonly account: Account;
  readonly tax: TaxContext;
}

interface Filled extends Kept {
  readonly holding: Holding;
  readonly trade?: Trade;
}

function filled(holding: Holding, fill: Fill, day: Day, deferred: boolean): Filled {
  const { symbol, quantity, price, amount, fee } = fill;
  const trade = { symbol, quantity, price, amount, fee };
  const change = new Money(quantity);
  const left = change.plus(holding.quantity);
  const after = {
    symbol,
    deferred,
    holding: { ...holding, quantity: left.toFixed(), price: holding.price ?? price },
  };
  if (change.lt(0)) {
    const lots = allLots(holding.lots, new Money(holding.quantity));
    const sale = {
      quantity: change.neg(),
      price: new Money(price),
      amount: new Money(amount).neg(),
      fee: new Money(fee),
    };
    const { sold, remaining } = relieveLots(lots, fill.lots ?? [], sale);
    const known = remaining.filter(({ cost, acquired }) => left.gt(0) && (cost ?? acquired) !== undefined);
    return { ...after, lots: known, trade: { ...trade, lots: sold } };
  }
  // Shares that bought back a short make no lot.
  const added = Money.min(change, left);
  if (added.lte(0)) return { ...after, lots: [], trade };
  const cost = centsText(new Money(amount).plus(fee).times(added).div(change));
  const bought = { quantity: added.toFixed(), cost, acquired: day };
  return { ...after, lots: [...holding.lots, bought], bought, trade };
}

function withGain(trade: Trade, lots: readonly SoldLot[], day: Day): Trade {
  const known = lots.filter(({ gain }) => gain !== undefined);
  const termOf = (long: boolean): string =>
    centsText(
      total(
        known
          .filter((lot) => isLongTerm(lot, day) === long)
          .flatMap(({ gain = 0, disallowed = 0 }) => [gain, disallowed]),
      ),
    );
  return {
    ...trade,
    lots: [...lots],
    ...(known.length > 0 && { gain: { shortTerm: termOf(false), longTerm: termOf(true) } }),
    ...(known.some(({ gain }) => gain?.startsWith('-')) && { lotAtLoss: true }),
  };
}

function washedLot(lot: SoldLot, washes: readonly Wash[]): SoldLot {
  if (washes.length === 0) return lot;
  const lost = washes.filter(({ holding }) => holding.deferred);
  return {
    ...lot,
    replaced: total(washes.map(({ quantity }) => quantity)).toFixed(),
    disallowed: centsText(total(washes.map(({ loss }) => loss))),
    ...(lost.length > 0 && { forfeited: centsText(total(lost.map(({ loss }) => loss))) }),
  };
}

/** Makes the deposit and the trades: each one's gain and wash sales, and the account and its tax afterwards. */
export function bookTrades(
  account: Account,
  fills: readonly Fill[],
  { deposit, day, tax }: { readonly deposit: string; readonly day: Day; readonly tax: TaxContext },
): Booked {
  const { deferred } = tax;
  const pending = new Map(fills.map((fill) => [fill.symbol, fill]));
  const own = account.holdings.map((holding): Filled => {
    const fill = holding.kind === 'security' ? pending.get(holding.symbol) : undefined;
    if (!fill) return { holding, symbol: holding.symbol, lots: holding.lots, deferred };
    pending.delete(holding.symbol);
    return filled(holding, fill, day, deferred);
  });
  for (const fill of pending.values()) {
    own.push(filled({ symbol: fill.symbol, kind: 'security', quantity: '0', lots: [] }, fill, day, deferred));
  }

  const list = `new ${tax.openLosses.length}`;
  const lossesIn = (trades: readonly Trade[]): ReturnType<typeof openLossesIn> =>
    deferred ? [] : openLossesIn(trades, day, list);
  const outside = tax.elsewhere.map((holding) => ({ ...holding, outside: holding }));
  const losses = { earlier: tax.openLosses, now: lossesIn(own.flatMap(({ trade }) => trade ?? [])) };
  const washes = matchWashSales(losses, [...own, ...outside], day, tax.issuerOf);

  const tradeOf = ({ trade, bought }: Filled): Trade[] => {
    if (!trade) return [];
    if (trade.lots) {
      const of = ({ at }: SoldLot): Wash[] =>
        washes.filter(({ sale }) => sale.key === `${list} ${trade.symbol} ${at}`);
      return [
        withGain(
          trade,
          trade.lots.map((lot) => washedLot(lot, of(lot))),
          day,
        ),
      ];
    }
    const earlier = washes
      .filter(({ sale, lot }) => lot === bought && losses.earlier.includes(sale))
      .map(({ sale: { key, symbol, soldOn, longTerm }, quantity, loss }) => ({
        sale: key,
        symbol,
        soldOn,
        longTerm,
        quantity: quantity.toFixed(),
        loss: centsText(loss),
      }));
    return [earlier.length > 0 ? { ...trade, washes: earlier } : trade];
  };
  const bySymbol = new Map(own.flatMap(tradeOf).map((trade) => [trade.symbol, trade]));
  const trades = fills.flatMap(({ symbol }) => bySymbol.get(symbol) ?? []);
  const cash = new Money(account.cash)
    .plus(deposit)
    .minus(total(fills.flatMap(({ amount, fee }) => [amount, fee])));
  const holdings = own
    .filter(({ holding, trade }) => !trade || Number(holding.quantity) !== 0)
    .map((kept) => ({ ...kept.holding, lots: lotsAfterWashes(kept, washes) }));
  return {
    trades,
    account: { holdings, cash: cash.toFixed(Math.max(2, cash.decimalPlaces())) },
    tax: {
      ...tax,
      openLosses: lossesLeft([...tax.openLosses, ...lossesIn(trades)], trades),
      elsewhere: outside.map((kept) =>
        washes.some(({ holding }) => holding === kept)
          ? { ...kept.outside, lots: lotsAfterWashes(kept, washes) }
          : kept.outside,
      ),
      year: sumOfGains([
        tax.year,
        realisedGains(deferred ? trades.filter(({ washes }) => washes) : trades, day),
      ]),
    },
  };
}
