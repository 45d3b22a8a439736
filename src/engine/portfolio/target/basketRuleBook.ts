import { symbolKey, symbolMatcher } from '../../data/dataset/symbolKey';
import { InputError } from '../../InputError';
import type { Statement } from '../account/statement';
import { parseRuleBook } from '../../rules/parseRuleBook';
import { preset } from '../../rules/presets';
import type { RuleBook } from '../../rules/ruleBook';
import { shortList } from '../../text/lists';
import { counted } from '../../text/numbers';

/**
 * An index of a fund's holdings or a list of tickers, reset each quarter to the statement's weights: as given, or by
 * value, or else equal. Tickers take their spelling from `known`. Those without prices stay in, for when prices come.
 */
export function basketRuleBook(name: string, { lines }: Statement, known: Iterable<string> = []): RuleBook {
  const stocks = lines.filter(({ kind }) => kind === 'security');
  const byWeight = stocks.some(({ weight }) => weight !== undefined);
  const isSized = byWeight || stocks.some(({ value }) => value !== undefined);
  const match = symbolMatcher(known);
  const members = new Map<string, { symbol: string; weight: number }>();
  const leftOut = lines.filter(({ kind }) => kind !== 'security').map(({ symbol }) => symbol);
  for (const line of stocks) {
    const size = isSized ? Number((byWeight ? line.weight : line.value) ?? 0) : 1;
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
  const omitted =
    leftOut.length > 0
      ? ` Left out, as not stocks or without a weight: ${shortList([...new Set(leftOut)], 5)}.`
      : '';
  return parseRuleBook({
    ...preset('equal-weight'),
    name,
    description: `${counted(members.size, 'stock')}, reset each quarter to ${isSized ? 'fixed' : 'equal'} weights.${omitted}`,
    universe: { kind: 'list', symbols: weights.map(({ symbol }) => symbol) },
    weighting: { scheme: isSized ? { kind: 'fixed', weights } : { kind: 'equal' } },
  });
}
