import { isoDate, type Day } from '../../calendar/day';
import type { Holding, Lot, Trade } from '../account/portfolio';
import { realisedGains, type DatedTrades } from './realisedGains';

const WASH_SALE_DAYS = 30;

function isRecent(then: Day | undefined, day: Day): then is Day {
  return then !== undefined && Math.abs(day - then) <= WASH_SALE_DAYS;
}

/** A wash sale is judged lot by lot. A stored trade may tell of no more than its two terms. */
function tookLoss(trade: Trade): boolean {
  const { shortTerm, longTerm } = realisedGains([trade]);
  return trade.lotAtLoss === true || shortTerm.lt(0) || longTerm.lt(0);
}

/** The latest day on which a lot of each security was sold at a loss, within the wash-sale window. */
export function recentLossSales(history: readonly DatedTrades[], day: Day): Map<string, Day> {
  return new Map(
    history
      .filter((entry) => isRecent(entry.day, day))
      .flatMap((entry) => entry.trades.filter(tookLoss).map(({ symbol }) => [symbol, entry.day])),
  );
}

/** Why a loss taken today may be disallowed, given the lots that would still be held. */
export function washWarningForSale(kept: readonly Lot[], day: Day): string | undefined {
  const bought = kept.map(({ acquired }) => acquired).filter((acquired) => isRecent(acquired, day));
  if (bought.length === 0) return undefined;
  const latest = Math.max(...bought);
  return `Shares were bought on ${isoDate(latest)}, so a loss taken before ${isoDate(latest + WASH_SALE_DAYS + 1)} may be a wash sale.`;
}

/** A warning for each trade that may make a wash sale, by symbol. */
export function washSales(
  { day, trades }: DatedTrades,
  holdingsAfter: readonly Holding[],
  history: readonly DatedTrades[],
): Map<string, string> {
  const sold = recentLossSales(history, day);
  const lots = new Map(holdingsAfter.map((holding) => [holding.symbol, holding.lots]));
  const warningOf = (trade: Trade): string | undefined => {
    const soldOn = sold.get(trade.symbol);
    if (Number(trade.quantity) > 0 && soldOn !== undefined) {
      return `It was sold at a loss on ${isoDate(soldOn)}, so buying before ${isoDate(soldOn + WASH_SALE_DAYS + 1)} may be a wash sale.`;
    }
    return tookLoss(trade) ? washWarningForSale(lots.get(trade.symbol) ?? [], day) : undefined;
  };
  return new Map(
    trades.flatMap((trade) => {
      const warning = warningOf(trade);
      return warning ? [[trade.symbol, warning]] : [];
    }),
  );
}
