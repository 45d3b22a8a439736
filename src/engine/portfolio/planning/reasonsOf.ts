import { isoDate } from '../../calendar/day';
import { valueText } from '../../text/numbers';
import type { Trade } from '../account/portfolio';
import { WASH_SALE_DAYS, type OpenLoss } from '../tax/taxContext';
import type { Plan } from './planTrades';
import type { Position, Worksheet } from './sheet/worksheet';
import { protectedLosses, worksheetOf } from './sheet/worksheetOf';
import type { TradeRequest } from './tradeRequest';

const usd = (amount: number): string => valueText(Math.round(Math.abs(amount)), 'usd', 3);

function standing({ ideal, value }: Position): string {
  if (ideal === 0) return 'Not in the target';
  if (Math.abs(ideal - value) < 1) return 'On target';
  return `${usd(ideal - value)} ${value > ideal ? 'above' : 'below'} its target`;
}

function whyTraded(
  position: Position,
  { amount, gain }: Trade,
  { rules, spare, tracking }: Worksheet,
): string {
  const { ideal, value, price, pinned } = position;
  const lead = standing(position);
  const beyond = Math.abs(Number(amount)) - Math.sign(Number(amount)) * (ideal - value);
  const passes = beyond > Math.max(price.toNumber(), Number(rules.minTrade), 1);
  if (value < 0) return 'A short position, which is bought back.';
  if (Number(amount) > 0) {
    if (!passes) return `${lead}.`;
    return `${lead}. It also stands in for names that are ${rules.harvest ? 'sold for their losses or ' : ''}not held in full.`;
  }
  const net = Number(gain?.shortTerm ?? 0) + Number(gain?.longTerm ?? 0);
  if (pinned && ideal > 0) return `It has no place among the ${rules.maxNames} names.`;
  if (rules.harvest && net < 0) return `Sold to take a loss of ${usd(net)}.`;
  if (!passes) return `${lead}.`;
  if (spare.lt(0)) return `${lead}. Sold beyond that to raise cash within the other rules.`;
  if (net < 0 && (rules.gainsBudget !== undefined || tracking?.taxPrice)) {
    return `${lead}. Its loss of ${usd(net)} offsets gains on other sales.`;
  }
  return `${lead}. Sold beyond that, as ${tracking ? 'like holdings are above theirs' : 'other holdings may not be sold'}.`;
}

function whatBars(position: Position, sheet: Worksheet, loss: OpenLoss | undefined): string | undefined {
  const { symbol, ideal, value, lots, wanted } = position;
  const { rules } = sheet;
  if (value < ideal) {
    if (rules.doNotBuy.includes(symbol)) return 'it is on the do-not-buy list';
    if (loss)
      return `a purchase before ${isoDate(loss.soldOn + WASH_SALE_DAYS + 1)} would wash the loss on ${loss.symbol}`;
    return wanted ? undefined : `it has no place among the ${rules.maxNames} names`;
  }
  if (rules.buyOnly) return 'the list only buys';
  if (rules.doNotSell.includes(symbol)) return 'it is on the do-not-sell list';
  const careful = rules.gainsBudget !== undefined || rules.harvest;
  return careful && lots.some(({ cost }) => cost === undefined)
    ? 'its cost is not known, so neither is its gain'
    : undefined;
}

function whatOutweighs(
  { ideal, value, goal, price }: Position,
  { rules, investable, tracking }: Worksheet,
): string {
  const gap = Math.abs(goal - value);
  const { band, fees } = rules;
  if (gap <= band.width * (band.kind === 'points' ? investable : goal) && band.width > 0)
    return 'it is within its band';
  if (gap < Number(rules.minTrade)) return 'the trade would be under the minimum';
  if (!rules.fractional && gap < price.toNumber()) return 'that is less than a share';
  if (gap <= Number(fees.perTrade)) return 'the trade would not be worth its fee';
  if (value > ideal && rules.gainsBudget !== undefined)
    return 'the gains budget does more good elsewhere, or is spent';
  if (value > ideal && rules.harvest) return 'a harvest takes no gains';
  if (tracking) return 'trading it would not lower tracking error by enough for its cost';
  if (value > ideal) return 'it takes the place of names that are not held in full';
  return 'the cash does more good elsewhere, or is spent';
}

/** By symbol, why each security that is held or wanted is traded, or why it is left. The furthest off come first. */
export function reasonsOf(request: TradeRequest, { trades, names }: Plan): Map<string, string> {
  const sheet = worksheetOf(request, names);
  const losses = protectedLosses(request);
  const traded = new Map(trades.map((trade) => [trade.symbol, trade]));
  const reasonOf = (position: Position): string => {
    const trade = traded.get(position.symbol);
    if (trade) return whyTraded(position, trade, sheet);
    const lead = standing(position);
    if (lead === 'On target') return `${lead}.`;
    const loss = losses.get(sheet.tax.issuerOf(position.symbol));
    return `${lead}, but ${whatBars(position, sheet, loss) ?? whatOutweighs(position, sheet)}.`;
  };
  const gapOf = ({ ideal, value }: Position): number => Math.abs(ideal - value);
  return new Map(
    sheet.positions
      .toSorted((a, b) => gapOf(b) - gapOf(a))
      .map((position) => [position.symbol, reasonOf(position)]),
  );
}
