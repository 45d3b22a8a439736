import { InputError } from '../../InputError';
import { centsText, dollars, Money, total } from '../account/money';
import type { Trade } from '../account/portfolio';
import { labelsOf } from '../driftRows';
import type { Plan } from '../planning/planTrades';
import { reasonsOf } from '../planning/reasonsOf';
import { Refusal, type Remedy } from '../planning/refusal';
import { trackingOf } from '../planning/sheet/worksheetOf';
import { tradeNotes } from '../planning/tradeNotes';
import type { PricedPortfolio } from '../pricedPortfolioOf';
import { forfeitedBy, realisedGains } from '../tax/realisedGains';
import { gainsOf } from './gainsOf';
import { rememberedPlan } from './rememberedPlan';
import { taxMarksOf, taxNotes } from './taxWarnings';
import type { CashFlow, PlannedList } from './tradeList';
import { tradeDayOf, tradeRequestOf } from './tradeRequestOf';
import { notesOn } from '../../text/notesOn';
import { isoDate } from '../../calendar/day';
import { sharedReasons } from './sharedReasons';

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

/** The lots that a sale is from, as one tells a custodian. */
function lotsText({ lots = [] }: Trade): string {
  return lots
    .map(
      ({ quantity, acquired }) =>
        `${quantity} ${acquired === undefined ? 'undated' : `bought ${isoDate(acquired)}`}`,
    )
    .join('; ');
}

function searchNotes(
  { doubt, settled, account, trades, names: chosen }: Plan,
  { portfolio: { rules }, prices }: PricedPortfolio,
  tracks: boolean,
): string[] {
  const searched = tracks && chosen !== undefined && trades.length > 0;
  const names = account.holdings.filter(({ symbol }) => prices.has(symbol)).length;
  return [
    doubt >= 1 &&
      `The solver stopped before it had proved this list the best. Another may leave up to ${dollars(new Money(doubt))} less off target.`,
    !settled && 'This list keeps to the rules, but another may come nearer: the search did not settle.',
    searched &&
      `The names were found by adding, dropping and swapping one at a time, and are not proved to be the best.${names < (rules.maxNames ?? 0) ? ` Within the other rules, the list fills ${names} of the ${rules.maxNames} places.` : ''}`,
    names > (rules.maxNames ?? Infinity) &&
      `The other rules leave ${names} names, above the limit of ${rules.maxNames}.`,
  ].filter((note) => note !== false);
}

/** Where the weights traded to are not the target's own. */
function locationNotes({
  target: { located },
  portfolio: { rules, household, sharesTarget },
}: PricedPortfolio): string[] {
  if (!located) return [];
  if (sharesTarget)
    return [
      `The ${household} household follows this target as a whole. Each account trades to its own part of it.`,
    ];
  const standing = (rules.replacements ?? []).filter(({ replacement }) => located.has(replacement));
  return notesOn([
    [
      'Counted in the place of a security of the target',
      standing.map(({ symbol, replacement }) => `${replacement} for ${symbol}`),
    ],
  ]);
}

function plannedList(priced: PricedPortfolio): PlannedList {
  const { portfolio, market } = priced;
  const request = tradeRequestOf(priced);
  const { day, rules, tax } = request;
  const plan = rememberedPlan(request, market);
  const labelOf = labelsOf(priced);
  const shared = priced.target.located && portfolio.sharesTarget;
  const reasons = shared ? sharedReasons(priced, plan.trades) : reasonsOf(request, plan);
  const side = ({ quantity }: Trade): number => Math.sign(Number(quantity));
  const trades = plan.trades
    .toSorted((a, b) => side(a) - side(b) || Math.abs(Number(b.amount)) - Math.abs(Number(a.amount)))
    .map((trade) => ({
      ...trade,
      ...taxMarksOf(trade, day, tax?.deferred ?? false),
      name: labelOf(trade.symbol).name,
      netGain: trade.gain && centsText(realisedGains([trade]).net),
      lotsSold: trade.lots?.some(({ cost, acquired }) => (cost ?? acquired) !== undefined)
        ? lotsText(trade)
        : undefined,
      reason: reasons.get(trade.symbol),
    }));
  for (const { symbol } of trades) reasons.delete(symbol);
  const aim = trackingOf(request) ? 'tracking' : 'drift';
  const costed = portfolio.holdings.some(({ lots }) => lots.some(({ cost }) => cost !== undefined));
  return {
    day,
    trades,
    left: [...reasons].map(([symbol, reason]) => ({ symbol, name: labelOf(symbol).name, reason })),
    after: plan.account,
    cashFlow: cashFlowOf(portfolio.cash, rules.deposit, trades),
    gains:
      costed || tax?.deferred || trades.some(({ washes }) => washes) ? gainsOf(trades, request) : undefined,
    aim,
    notes: [
      ...locationNotes(priced),
      ...searchNotes(plan, priced, aim === 'tracking'),
      ...(shared ? [] : tradeNotes(request, plan.trades)),
      ...taxNotes(request, trades, plan.account),
    ],
    refusal: undefined,
  };
}

/** A remedy as a change of the stored rules, with what it would cost. */
function costed(remedy: Remedy, priced: PricedPortfolio): Remedy {
  const { portfolio } = priced;
  const more = remedy.change.gainsBudget;
  const change = more
    ? { gainsBudget: total([portfolio.rules.gainsBudget ?? 0, more]).toFixed() }
    : remedy.change;
  const request = tradeRequestOf({
    ...priced,
    portfolio: { ...portfolio, rules: { ...portfolio.rules, ...change } },
  });
  const { trades } = rememberedPlan(request, priced.market);
  const [tax, forfeited] = [new Money(gainsOf(trades, request).tax), forfeitedBy(trades)];
  const costs = [
    tax.gt(0) && `about ${dollars(tax.round()).replace('.00', '')} in tax`,
    forfeited.gt(0) && `${dollars(forfeited)} of losses gone for good`,
  ].filter(Boolean);
  return { change, label: costs.length > 0 ? `${remedy.label} (${costs.join(', and ')})` : remedy.label };
}

/** The one way to ask for a trade list. Where the rules need the solver, it must have been loaded. */
export function tradeListOf(priced: PricedPortfolio): PlannedList {
  try {
    return plannedList(priced);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { portfolio, target } = priced;
    return {
      day: tradeDayOf(priced),
      trades: [],
      left: [],
      after: portfolio,
      cashFlow: cashFlowOf(portfolio.cash, '0', []),
      aim: portfolio.rules.aim ?? 'drift',
      notes: [],
      refusal: target.fault ?? error.message,
      remedies: error instanceof Refusal ? error.remedies.map((remedy) => costed(remedy, priced)) : [],
    };
  }
}
