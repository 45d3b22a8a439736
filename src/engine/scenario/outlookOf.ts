import type { IndexRun } from '../index/calculation/indexRun';
import type { Market } from '../data/market/market';
import { holdingsOn } from '../index/results/holdingsOn';
import { marketBetas } from './marketBetas';
import { replayPaths, type ReplayPath } from './replayPaths';
import type { ScenarioChanges } from './scenario';
import { isPast } from './scenarioMarket';
import { priceFactor, rateFactor } from './shockFactor';

/** What happens to one holding. */
export interface Hit {
  readonly symbol: string;
  readonly name: string;
  readonly sector: string;
  readonly weight: number;
  /** Given where the whole market is shocked. */
  readonly beta?: number;
  readonly standIn?: ReplayPath['standIn'];
  /** The change in its value, in the index's currency. */
  readonly change: number;
  /** Weight times change. These add up to the outlook's change. */
  readonly effect: number;
}

/** Today's holdings, held unchanged through shocks and a replayed period. */
interface Outlook {
  /** The last day of the data, then the trading days after it. */
  readonly days: Int32Array;
  /** Starts at 1. */
  readonly growth: Float64Array;
  readonly change: number;
  /** The hardest hit first. Holdings that do not move are left out. */
  readonly hits: readonly Hit[];
}

/** Undefined if the overlay has nothing from today. A replay takes its prices from `history`, which has no shocks. */
export function outlookOf(run: IndexRun, history: Market, overlay: ScenarioChanges): Outlook | undefined {
  const shocks = (overlay.shocks ?? []).filter((shock) => !isPast(shock));
  if (shocks.length === 0 && !overlay.replay) return undefined;
  const { market, book } = run;
  const today = run.days[run.days.length - 1];
  const paths = overlay.replay && replayPaths(history, overlay.replay, book.currency);
  const priceFactors = shocks.map((shock) => priceFactor(market, shock, today));
  const betas = shocks.some(({ target }) => target.kind === 'market')
    ? marketBetas(market, today)
    : undefined;

  const growth = new Float64Array(paths?.length ?? 2).fill(1);
  const hits = holdingsOn(run, today).map(({ security, weight, pricing }): Hit => {
    const { id, symbol, name, sector, currency } = security;
    // A member frozen at its last price feels only its currency.
    const moves = pricing !== 'freeze';
    const path = moves ? paths?.of(security) : undefined;
    const factor = shocks.reduce(
      (product, shock, k) =>
        product * (moves ? priceFactors[k](security) : 1) * rateFactor(shock, currency, book.currency),
      1,
    );
    for (let k = 1; k < growth.length; k++) growth[k] += weight * (factor * (path?.growth[k] ?? 1) - 1);
    const change = factor * (path?.growth.at(-1) ?? 1) - 1;
    const beta = betas?.[id].value;
    return { symbol, name, sector, weight, beta, standIn: path?.standIn, change, effect: weight * change };
  });
  return {
    days: market.calendar.tradingDays(today, market.calendar.addTradingDays(today, growth.length - 1)),
    growth,
    change: growth[growth.length - 1] - 1,
    hits: hits.filter(({ change }) => change !== 0).sort((a, b) => a.effect - b.effect),
  };
}
