import { listOf } from '../listOf';
import type { Trade } from '../portfolio';
import { bookOf } from './book';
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
  const notes: [typeof after, string][] = [
    [covered, 'Short positions are bought back'],
    [stillShort, 'Short positions that the rules do not let us buy back stay open'],
    [unsold, `Not in the target, but kept because of ${limits.join(' or ')}`],
  ];
  return notes
    .filter(([positions]) => positions.length > 0)
    .map(([positions, lead]) => `${lead}: ${listOf(positions.map(({ symbol }) => symbol))}.`);
}
