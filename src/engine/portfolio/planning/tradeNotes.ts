import { notesOn } from '../../text/notesOn';
import type { Trade } from '../account/portfolio';
import type { Position } from './sheet/worksheet';
import { plainWorksheetOf } from './sheet/worksheetOf';
import { requestAfter, type TradeRequest } from './tradeRequest';
import { listText } from '../../text/lists';

/** A purchase that ends this share of the account above its target is a bet that the client should know of. */
const FAR_ABOVE = 0.05;

/** What a reader of the trade list might expect of it and not find, or find and not expect. */
export function tradeNotes(request: TradeRequest, trades: readonly Trade[]): string[] {
  const after = plainWorksheetOf(requestAfter(request, trades)).positions;
  const stillShort = after.filter(({ held }) => held.lt(0));
  const { positions, spare, rules, tracking, investable } = plainWorksheetOf(request);
  const covered = positions.filter(
    ({ held, symbol }) => held.lt(0) && !stillShort.some((position) => position.symbol === symbol),
  );
  const unsold = after.filter(({ held, wanted, maySell }) => held.gt(0) && !wanted && maySell);
  const amounts = new Map(trades.map(({ symbol, amount }) => [symbol, Number(amount)]));
  // Whole shares or the minimum trade may take any sale a little below its goal.
  const oversold = positions.filter(({ symbol, goal, value, price }) => {
    const amount = amounts.get(symbol) ?? 0;
    return amount < 0 && goal - value - amount > Math.max(price.toNumber(), Number(rules.minTrade));
  });
  const overbought = positions.filter(({ symbol, ideal, value }) => {
    const amount = amounts.get(symbol) ?? 0;
    return tracking && amount > 0 && value + amount - Math.max(2 * ideal, ideal + FAR_ABOVE * investable) > 0;
  });
  const limits = [
    Number(rules.minTrade) > 0 && 'the minimum trade',
    Object.values(rules.fees).some(Number) && 'the fee',
    rules.band.width > 0 && rules.band.kind === 'points' && 'the tolerance band',
    rules.gainsBudget !== undefined && 'the budget for gains',
    rules.gainsBudget === undefined && rules.harvest && 'the harvest, which takes no gains',
    tracking && 'what selling would cost',
    !tracking && rules.maxNames !== undefined && 'the tax on a swap',
  ].flatMap((limit) => limit || []);
  const symbolsOf = (list: readonly Position[]): string[] => list.map(({ symbol }) => symbol);
  const purpose = spare.lt(0) ? 'to raise the cash within' : 'for losses that make room in';
  return notesOn([
    ['Short positions are bought back', symbolsOf(covered)],
    ['Short positions stay open, as the rules bar buying them back', symbolsOf(stillShort)],
    [
      'Bought to over twice the target’s weight and 5 points above it, to offset the risk of the rest',
      symbolsOf(overbought),
    ],
    [`Not in the target, but kept because of ${listText(limits, { conjunction: 'or' })}`, symbolsOf(unsold)],
    [
      `Sold to below target, ${purpose} the budget for gains`,
      rules.gainsBudget !== undefined && !tracking && !rules.harvest ? symbolsOf(oversold) : [],
    ],
  ]);
}
