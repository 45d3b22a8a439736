import { symbolKey, symbolMatcher } from '../../data/dataset/symbolKey';
import { InputError } from '../../InputError';
import type { Statement, StatementLine } from '../account/statement';
import { parseRuleBook } from '../../rules/parseRuleBook';
import { preset } from '../../rules/presets';
import type { RuleBook } from '../../rules/ruleBook';
import { shortList } from '../../text/lists';
import { counted, percentText } from '../../text/numbers';

/** Less is the loose change that every fund has, and not part of its mix. */
const LEAST_CASH_HELD = 0.01;

function sizeOf({ weight, value }: StatementLine, byWeight: boolean): number {
  return Number((byWeight ? weight : value) ?? 0);
}

/**
 * An index of a fund's holdings or a list of tickers, reset each quarter to the statement's weights: as given, or by
 * value, or else equal. Tickers take their spelling from `known`. Those without prices stay in, for when prices come.
 * Its cash is held through an exposure below 100%.
 */
export function basketRuleBook(name: string, { lines }: Statement, known: Iterable<string> = []): RuleBook {
  const stocks = lines.filter(({ kind }) => kind === 'security');
  const byWeight = stocks.some(({ weight }) => weight !== undefined);
  const isSized = byWeight || stocks.some(({ value }) => value !== undefined);
  const match = symbolMatcher(known);
  const members = new Map<string, { symbol: string; weight: number }>();
  const leftOut = lines
    .filter(({ kind }) => kind !== 'security' && kind !== 'cash')
    .map(({ symbol }) => symbol);
  for (const line of stocks) {
    const size = isSized ? sizeOf(line, byWeight) : 1;
    const symbol = match(line.symbol) ?? line.symbol;
    const earlier = members.get(symbolKey(symbol));
    if (size > 0)
      members.set(symbolKey(symbol), {
        symbol: earlier?.symbol ?? symbol,
        weight: size + (earlier?.weight ?? 0),
      });
    else leftOut.push(symbol);
  }
  if (members.size === 0) throw new InputError('The list has no stocks to make an index of.');

  const total = [...members.values()].reduce((sum, { weight }) => sum + weight, 0);
  const weights = [...members.values()].map(({ symbol, weight }) => ({ symbol, weight: weight / total }));
  const sumOf = (kinds: readonly string[]): number =>
    lines.reduce((sum, line) => sum + (isSized && kinds.includes(line.kind) ? sizeOf(line, byWeight) : 0), 0);
  const [cash, others] = [sumOf(['cash']), sumOf(['bond', 'option', 'other'])];
  const cashShare = cash / (total + cash);
  const holdsCash = cashShare >= LEAST_CASH_HELD;
  const cashText =
    cash === 0
      ? ''
      : ` Its cash, ${percentText(cashShare, 3)}, is ${holdsCash ? 'kept at that share' : 'spread over the stocks'}.`;
  const size = others > 0 ? ` (${percentText(others / (total + cash + others), 3)} of the list)` : '';
  const omitted =
    leftOut.length > 0
      ? ` Left out, as not stocks or without a weight: ${shortList([...new Set(leftOut)], 5)}${size}.`
      : '';
  return parseRuleBook({
    ...preset('equal-weight'),
    name,
    description: `${counted(members.size, 'stock')}, reset each quarter to ${isSized ? 'fixed' : 'equal'} weights.${cashText}${omitted}`,
    universe: { kind: 'list', symbols: weights.map(({ symbol }) => symbol) },
    weighting: { scheme: isSized ? { kind: 'fixed', weights } : { kind: 'equal' } },
    ...(holdsCash && { overlays: [{ kind: 'exposure', exposure: Number((1 - cashShare).toFixed(8)) }] }),
  });
}
