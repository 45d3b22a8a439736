import { InputError } from '../../InputError';
import { harvestedFrom } from '../planning/sheet/harvestCeilings';
import { plainWorksheetOf, protectedLosses } from '../planning/sheet/worksheetOf';
import type { PricedPortfolio } from '../pricedPortfolioOf';
import { quotesOf } from '../quotesOf';
import type { Weights } from '../risk/riskModel';
import { spellingOf } from '../target/target';
import { tradeRequestOf } from './tradeRequestOf';

/**
 * The weights with each named replacement in its security's place: for as much as is sold for a loss or may not
 * be bought back, and afterwards for as much as is held, so that no gain is taken only to switch back.
 */
export function withReplacements(priced: PricedPortfolio): Weights {
  const { portfolio, target } = priced;
  const request = tradeRequestOf(priced);
  const sheet = plainWorksheetOf(request);
  const [spell, losses, taken] = [spellingOf(target), protectedLosses(request), harvestedFrom(sheet)];
  const isBarred = (symbol: string): boolean => taken.has(symbol) || losses.has(sheet.tax.issuerOf(symbol));
  const keptOf = (symbol: string): number =>
    ((sheet.positions.find((one) => one.symbol === symbol)?.value ?? 0) - (taken.get(symbol) ?? 0)) /
    (sheet.investable || 1);
  const weights = new Map(priced.weights);
  for (const pair of portfolio.rules.replacements ?? []) {
    const [symbol, replacement] = [spell(pair.symbol), spell(pair.replacement)];
    const weight = weights.get(symbol) ?? 0;
    const standsIn = isBarred(symbol) && !isBarred(replacement);
    const own = weights.get(replacement) ?? 0;
    const moved = Math.min(weight, standsIn ? weight - keptOf(symbol) : keptOf(replacement) - own);
    if (moved <= 0) continue;
    if (!quotesOf(portfolio, target, [replacement]).has(replacement)) {
      throw new InputError(
        `${replacement}, which replaces ${symbol}, has no price. Import its prices, or take it off the list.`,
      );
    }
    weights.set(symbol, weight - moved).set(replacement, own + moved);
  }
  return new Map([...weights].filter(([, weight]) => weight > 1e-12));
}
