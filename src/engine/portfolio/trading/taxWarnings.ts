import { isoDate, type Day } from '../../calendar/day';
import { listText } from '../../text/lists';
import { notesOn } from '../../text/notesOn';
import { dollars, total } from '../account/money';
import type { Account, Trade } from '../account/portfolio';
import { protectedLosses } from '../planning/sheet/worksheetOf';
import type { TradeRequest } from '../planning/tradeRequest';
import { disallowedBy, forfeitedBy } from '../tax/realisedGains';
import { allLots } from '../tax/relieveLots';
import { openLossesIn, WASH_SALE_DAYS } from '../tax/taxContext';
import { turnsLongSoon } from '../tax/term';
import type { ProposedTrade } from './tradeList';

function washWarning(trade: Trade, deferred: boolean): string | undefined {
  const disallowed = disallowedBy([trade]);
  if (disallowed.isZero()) return undefined;
  const [earlier] = trade.washes ?? [];
  if (earlier) {
    const fate = deferred ? 'is gone for good' : 'moves into the cost of these shares';
    return `${earlier.symbol} was sold at a loss on ${isoDate(earlier.soldOn)}. Buying before ${isoDate(earlier.soldOn + WASH_SALE_DAYS + 1)} disallows ${dollars(disallowed)} of it, which ${fate}.`;
  }
  const forfeited = forfeitedBy([trade]);
  const fate = forfeited.isZero()
    ? 'It moves into their cost.'
    : `As they are in a tax-deferred account, ${dollars(forfeited)} is gone for good.`;
  return `${dollars(disallowed)} of the loss is disallowed, because shares of the same issuer bought within 30 days are kept. ${fate}`;
}

export function taxMarksOf(
  trade: Trade,
  day: Day,
  deferred: boolean,
): Pick<ProposedTrade, 'washSale' | 'buyBackFrom' | 'longTermFrom'> {
  const washSale = washWarning(trade, deferred);
  if (deferred) return { washSale };
  const turning = (trade.lots ?? []).flatMap((lot) =>
    Number(lot.gain) > 0 ? (turnsLongSoon(lot, day) ?? []) : [],
  );
  const takesLoss = openLossesIn([trade], day, '').some(({ quantity }) => quantity.gt(0));
  return {
    washSale,
    ...(takesLoss && { buyBackFrom: day + WASH_SALE_DAYS + 1 }),
    ...(turning.length > 0 && { longTermFrom: Math.max(...turning) }),
  };
}

/** What the tax figures leave out or assume, and what tax has kept from the list. */
export function taxNotes(request: TradeRequest, trades: readonly ProposedTrade[], after: Account): string[] {
  const { account, rules, weights, prices, tax } = request;
  const careful = !tax?.deferred && (rules.gainsBudget !== undefined || rules.harvest);
  const costed = account.holdings.some(({ lots }) => lots.some(({ cost }) => cost !== undefined));
  const selling = (test: (lot: NonNullable<Trade['lots']>[number]) => boolean): string[] =>
    trades.filter(({ lots }) => lots?.some(test)).map(({ symbol }) => symbol);
  const unknown = after.holdings.filter(
    ({ symbol, lots, quantity }) =>
      careful &&
      prices.has(symbol) &&
      allLots(lots, total([quantity])).some(({ cost }) => cost === undefined),
  );
  const [losses, forfeited] = [protectedLosses(request), forfeitedBy(trades)];
  const inFull: [string, string[]][] = [
    ['Not sold, as the cost and so the gain is not known', unknown.map(({ symbol }) => symbol)],
    [
      'Sold at a gain within 30 days of turning long-term',
      trades.flatMap(({ symbol, longTermFrom }) =>
        longTermFrom === undefined ? [] : `${symbol} (on ${isoDate(longTermFrom)})`,
      ),
    ],
  ];
  return [
    ...inFull.filter(([, names]) => names.length > 0).map(([lead, names]) => `${lead}: ${listText(names)}.`),
    ...notesOn([
      ['Gains leave out shares of unknown cost', costed ? selling(({ cost }) => cost === undefined) : []],
      [
        'Lots without a purchase date count as short-term, and the tax is also given as if they were long-term',
        tax?.deferred ? [] : selling(({ cost, acquired }) => cost !== undefined && acquired === undefined),
      ],
      [
        `Wash sales disallow ${dollars(disallowedBy(trades))} of losses${forfeited.gt(0) ? `, of which ${dollars(forfeited)} is gone for good, as a tax-deferred account bought the shares` : ''}`,
        trades.filter(({ washSale }) => washSale).map(({ symbol }) => symbol),
      ],
      [
        'Not bought, as that would wash a loss taken in the last 30 days, or by another of the client’s lists',
        [...weights.keys()].filter((symbol) => losses.has(tax?.issuerOf(symbol) ?? symbol)),
      ],
    ]),
  ];
}
