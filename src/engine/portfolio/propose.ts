import type { Day } from '../calendar/day';
import { notesOn } from '../text/notesOn';
import { leftAlone } from './account/leftAlone';
import { total } from './account/money';
import type { Portfolio } from './account/portfolio';
import { accountFiguresOf, valuationOf } from './accountFiguresOf';
import { cashRow, positionRows, sectorRows } from './driftRows';
import { pendingUpdates } from './holdingUpdates';
import { pricedPortfolioOf, type PricedPortfolio } from './pricedPortfolioOf';
import type { Proposal } from './proposal';
import { targetName, type Target } from './target/target';
import { tradeListOf } from './trading/tradeListOf';

/** Prices further apart than this are worth a note. */
const STALE_DAYS = 7;

function caveatsOf(
  { portfolio, market, quotes, prices }: PricedPortfolio,
  priceDays: readonly Day[],
): string[] {
  const latest = Math.max(...priceDays);
  const held = portfolio.holdings.map(({ symbol }) => symbol);
  return notesOn([
    [
      'Priced more than a week before the rest',
      [...quotes]
        .filter(([, quote]) => (quote.day ?? latest) < latest - STALE_DAYS)
        .map(([symbol]) => symbol),
    ],
    [
      'Not in the data set, so left out of tracking error and income',
      market ? held.filter((symbol) => prices.has(symbol) && !market.bySymbol.has(symbol)) : [],
    ],
  ]);
}

export function propose(stored: Portfolio, target: Target): Proposal {
  const pricedPortfolio = pricedPortfolioOf(stored, target);
  const { portfolio, quotes } = pricedPortfolio;
  const { after: traded, ...list } = tradeListOf(pricedPortfolio);
  const now = valuationOf(portfolio, pricedPortfolio);
  const after = valuationOf(traded, pricedPortfolio);
  const positions = positionRows(now, after, pricedPortfolio);
  const untraded = leftAlone(portfolio.holdings, quotes);
  const priceDays = [...quotes.values()].flatMap((quote) => quote.day ?? []);
  return {
    ...list,
    name: portfolio.name,
    targetName: targetName(target),
    priceDays:
      priceDays.length > 0 ? { from: Math.min(...priceDays), to: Math.max(...priceDays) } : undefined,
    totalValue: total([now.value, ...untraded.map(({ holding }) => holding.value ?? 0)]).toNumber(),
    now: accountFiguresOf(now, pricedPortfolio),
    after: accountFiguresOf(after, pricedPortfolio),
    positions,
    sectors: sectorRows(positions),
    cashRow: cashRow(now, after),
    untraded,
    updates: target.market ? pendingUpdates(portfolio, target.market) : [],
    notes: [...pricedPortfolio.notes, ...list.notes, ...caveatsOf(pricedPortfolio, priceDays)],
  };
}
