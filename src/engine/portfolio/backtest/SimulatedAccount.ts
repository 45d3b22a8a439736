import { InputError } from '../../InputError';
import { isRemoval } from '../../data/market/corporateAction';
import { fxAt, priceAt, requiredFxAt } from '../../data/market/lookups';
import type { Market, MarketEvent, Security } from '../../data/market/market';
import { centsText, Money, toCents, total, ZERO } from '../account/money';
import type { Trade, TradeRules } from '../account/portfolio';
import { tradablePrice } from '../quotesOf';
import type { Weights } from '../risk/riskModel';
import { planTrades } from '../planning/planTrades';
import type { TradeRequest } from '../planning/tradeRequest';

/** A payment that is due comes before the reserve and the minimum trade. */
function planAnyhow(request: TradeRequest): Trade[] {
  try {
    return planTrades(request);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return planTrades({ ...request, rules: { ...request.rules, reserve: '0', minTrade: '0' } });
  }
}

/** An account that is carried through the market's history, and traded by the planner that makes real lists. */
export class SimulatedAccount {
  cash = ZERO;
  tradingCosts = ZERO;
  trades = 0;
  private readonly shares = new Map<Security, number>();

  constructor(private readonly market: Market) {}

  /** What each holding is worth in USD. */
  values(row: number): [Security, number][] {
    return [...this.shares].map(([security, shares]) => [
      security,
      shares * priceAt(this.market, row, security.id) * fxAt(this.market, row, security),
    ]);
  }

  value(row: number): number {
    return this.values(row).reduce((sum, [, value]) => sum + value, this.cash.toNumber());
  }

  /** Before the open of `row`. What an action pays out, a spin-off or rights included, is taken as cash. */
  applyAction(event: MarketEvent, row: number): void {
    const { market } = this;
    const security = market.securities[event.security];
    const held = this.shares.get(security);
    if (held === undefined || event.type === 'suspension') return;
    const receive = (perShare: number): void => {
      this.cash = this.cash.plus(toCents(new Money(held * perShare)));
    };
    const rate = requiredFxAt(market, row - 1, security);
    if (event.type === 'split' || event.type === 'stock_dividend') {
      this.shares.set(security, held * event.shareFactor);
    } else if (isRemoval(event.type)) {
      this.shares.delete(security);
      receive((event.action.price ?? event.priceBefore) * rate);
    } else if (event.type === 'spin_off' && event.action.price === undefined) {
      const spun = market.securities[event.other];
      // With no price in advance, the new shares are sold at their first close.
      if (spun?.trades.days.length > 0) {
        const first = Math.max(row, market.days.indexOf(spun.trades.days[0]));
        receive(
          (event.action.ratio ?? 0) * priceAt(market, first, spun.id) * requiredFxAt(market, first, spun),
        );
      }
    } else {
      receive((event.priceBefore - event.priceAfter) * rate);
    }
  }

  requestOn(row: number, weights: Weights, rules: TradeRules): TradeRequest {
    const { market } = this;
    const holdings = [...this.shares].map(([{ symbol }, shares]) => ({
      symbol,
      kind: 'security' as const,
      quantity: new Money(shares).toDecimalPlaces(8).toFixed(),
      lots: [],
    }));
    const prices = new Map<string, Money>();
    for (const symbol of new Set([...holdings.map((holding) => holding.symbol), ...weights.keys()])) {
      const security = market.bySymbol.get(symbol);
      const price = security && tradablePrice(market, row, security);
      if (price) prices.set(symbol, price);
    }
    const account = { holdings, cash: this.cash.toFixed() };
    return { account, weights, prices, rules: { ...rules, deposit: '0' }, day: market.days[row] };
  }

  /** Throws an InputError, and changes nothing, if the account cannot raise the cash that it needs. */
  trade(row: number, weights: Weights, rules: TradeRules, flow: number): void {
    const { market } = this;
    const deposit = centsText(new Money(flow));
    const trades = planAnyhow({ ...this.requestOn(row, weights, rules), rules: { ...rules, deposit } });
    for (const { symbol, quantity } of trades) {
      const security = market.bySymbol.get(symbol);
      if (!security) continue;
      const shares = new Money(this.shares.get(security) ?? 0).toDecimalPlaces(8).plus(quantity);
      if (shares.isZero()) this.shares.delete(security);
      else this.shares.set(security, shares.toNumber());
    }
    const fees = total(trades.map(({ fee }) => fee));
    this.cash = this.cash
      .plus(deposit)
      .minus(total(trades.map(({ amount }) => amount)))
      .minus(fees);
    this.tradingCosts = this.tradingCosts.plus(fees);
    this.trades += trades.length;
  }
}
