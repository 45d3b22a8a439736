import { notesOn } from '../listOf';
import type { Trade } from '../portfolio';
import { bookOf, type Position } from './book';
import { requestAfter, type TradeRequest } from './tradeRequest';

/** What a reader of the trade list might expect of it and not find, or find and not expect. */
export function tradeNotes(request: TradeRequest, trades: readonly Trade[]): string[] {
  const { rules } = request;
  const after = bookOf(requestAfter(request, trades)).positions;
  const stillShort = after.filter(({ held }) => held.lt(0));
  const covered = bookOf(request).positions.filter(
    ({ held, symbol }) => held.lt(0) && !stillShort.some((position) => position.symbol === symbol),
  );
  const unsold = after.filter(({ held, wanted, maySell }) => held.gt(0) && !wanted && maySell);
  const limits = [
    Number(rules.minTrade) > 0 && 'the minimum trade',
    Object.values(rules.fees).some(Number) && 'the fee',
    rules.band.width > 0 && rules.band.kind === 'points' && 'the tolerance band',
    rules.gainsBudget !== undefined && 'the budget for gains',
  ].filter(Boolean);
  const symbolsOf = (positions: readonly Position[]): string[] => positions.map(({ symbol }) => symbol);
  return notesOn([
    ['Short positions are bought back', symbolsOf(covered)],
    ['Short positions stay open, as the rules bar buying them back', symbolsOf(stillShort)],
    [`Not in the target, but kept because of ${limits.join(' or ')}`, symbolsOf(unsold)],
  ]);
}
