import { InputError } from '../../InputError';
import { notesOn } from '../../text/notesOn';
import { centsText, Money, total } from '../account/money';
import type { Account, Portfolio, Trade } from '../account/portfolio';
import { labelsOf } from '../driftRows';
import { planTrades } from '../planning/planTrades';
import { tradeNotes } from '../planning/tradeNotes';
import { requestAfter } from '../planning/tradeRequest';
import type { PricedPortfolio } from '../pricedPortfolioOf';
import { realisedGains } from '../tax/realisedGains';
import { recentLossSales, washSales } from '../tax/washSales';
import type { CashFlow, Gains, PlannedList, ProposedTrade } from './tradeList';
import { tradeRequestOf } from './tradeRequestOf';

interface Plan {
  readonly trades: Trade[];
  readonly deposit: string;
  readonly after: Account;
  readonly notes: string[];
  readonly refusal?: string;
}

export function planOf(pricedPortfolio: PricedPortfolio): Plan {
  try {
    const request = tradeRequestOf(pricedPortfolio);
    const trades = planTrades(request);
    const { account } = requestAfter(request, trades);
    return { trades, deposit: request.rules.deposit, after: account, notes: tradeNotes(request, trades) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { trades: [], deposit: '0', after: pricedPortfolio.portfolio, notes: [], refusal: error.message };
  }
}

function cashFlowOf(opening: string, deposit: string, trades: readonly Trade[]): CashFlow {
  const amounts = trades.map(({ amount }) => new Money(amount));
  const sales = total(amounts.filter((amount) => amount.lt(0))).neg();
  const purchases = total(amounts.filter((amount) => amount.gt(0)));
  const fees = total(trades.map(({ fee }) => fee));
  return {
    opening: centsText(new Money(opening)),
    deposit: centsText(new Money(deposit)),
    sales: centsText(sales),
    purchases: centsText(purchases),
    fees: centsText(fees),
    closing: centsText(sales.plus(opening).plus(deposit).minus(purchases).minus(fees)),
  };
}

function gainsOf(trades: readonly Trade[], { holdings, rules }: Portfolio): Gains | undefined {
  if (holdings.every(({ lots }) => lots.length === 0)) return undefined;
  const { shortTerm, longTerm, net } = realisedGains(trades);
  const rates = rules.taxRates;
  // A loss of one kind offsets a gain of the other, and what is left is taxed as the larger.
  const tax = shortTerm.times(longTerm).lt(0)
    ? net.times(shortTerm.abs().gt(longTerm.abs()) ? rates.shortTerm : rates.longTerm)
    : shortTerm.times(rates.shortTerm).plus(longTerm.times(rates.longTerm));
  return {
    shortTerm: centsText(shortTerm),
    longTerm: centsText(longTerm),
    net: centsText(net),
    tax: centsText(tax),
  };
}

function proposedTrades({ trades, after }: Plan, pricedPortfolio: PricedPortfolio): ProposedTrade[] {
  const warnings = washSales(
    { day: pricedPortfolio.day, trades },
    after.holdings,
    pricedPortfolio.portfolio.history,
  );
  const labelOf = labelsOf(pricedPortfolio);
  const side = ({ quantity }: Trade): number => Math.sign(Number(quantity));
  return trades
    .toSorted((a, b) => side(a) - side(b) || Math.abs(Number(b.amount)) - Math.abs(Number(a.amount)))
    .map((trade) => ({
      ...trade,
      name: labelOf(trade.symbol).name,
      netGain: trade.gain && centsText(realisedGains([trade]).net),
      washSale: warnings.get(trade.symbol),
    }));
}

function caveatsOf({ trades, after, refusal }: Plan, pricedPortfolio: PricedPortfolio): string[] {
  const { portfolio, prices, weights, day } = pricedPortfolio;
  const { holdings, rules, history } = portfolio;
  const sold = new Map(trades.map(({ symbol, quantity }) => [symbol, -Number(quantity)]));
  const selling = holdings.filter(({ symbol }) => (sold.get(symbol) ?? 0) > 0);
  const taxAware = holdings.some(({ lots }) => lots.length > 0) || rules.gainsBudget !== undefined;
  const names = after.holdings.filter(({ symbol }) => prices.has(symbol)).length;
  const symbolsOf = (list: typeof holdings): string[] => list.map(({ symbol }) => symbol);
  const caveats: [string, string[]][] = [
    [
      'Gains leave out shares of unknown cost',
      symbolsOf(
        selling.filter(
          ({ symbol, lots }) => taxAware && total(lots.map((lot) => lot.quantity)).lt(sold.get(symbol) ?? 0),
        ),
      ),
    ],
    [
      'Lots without a purchase date count as short-term',
      symbolsOf(selling.filter(({ lots }) => lots.some(({ acquired }) => acquired === undefined))),
    ],
    [
      'Not bought, as a wash sale would undo a recent loss that the gains budget counts on',
      rules.gainsBudget === undefined
        ? []
        : [...recentLossSales(history, day).keys()].filter((symbol) => weights.has(symbol)),
    ],
  ];
  return [
    ...notesOn(caveats),
    ...(!refusal && names > (rules.maxNames ?? Infinity)
      ? [`The other rules leave ${names} names, above the limit of ${rules.maxNames}.`]
      : []),
  ];
}

/** The one way to ask for a trade list, for the app and the command line alike. */
export function tradeListOf(priced: PricedPortfolio): PlannedList {
  const { portfolio, target, day } = priced;
  const plan = planOf(priced);
  return {
    day,
    after: plan.after,
    trades: proposedTrades(plan, priced),
    cashFlow: cashFlowOf(portfolio.cash, plan.deposit, plan.trades),
    gains: gainsOf(plan.trades, portfolio),
    notes: [...plan.notes, ...caveatsOf(plan, priced)],
    refusal: target.fault ?? plan.refusal,
  };
}
