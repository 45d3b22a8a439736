import { symbolMatcher } from '../../src/engine/data/dataset/symbolKey';
import { holdingKey, isWhole, totalWeight, type ModelHolding } from '../../src/engine/model/model';
import { modelRuleBook } from '../../src/engine/model/modelRuleBook';
import type { Statement } from '../../src/engine/portfolio/account/statement';
import { basketRuleBook } from '../../src/engine/portfolio/target/basketRuleBook';
import type { IndexRecord } from '../../src/store/records';

/** A longer list is a basket of stocks, of which some may well be missing or young. */
const MOST_IN_A_MODEL = 20;

/** A short list of tickers and cash whose weights add up is a model. Any other list, or a fund's holdings, is an index. */
export function basketRecord(
  name: string,
  statement: Statement,
  known: Iterable<string>,
): Pick<IndexRecord, 'book' | 'model'> {
  const symbols = [...known];
  const match = symbolMatcher(symbols);
  const holdings = statement.lines.flatMap(({ kind, symbol, weight = 0 }): ModelHolding[] => {
    if (!(weight > 0 && weight <= 1)) return [];
    if (kind === 'cash') return [{ kind, weight }];
    return kind === 'security' ? [{ kind, symbol: match(symbol) ?? symbol, weight }] : [];
  });
  const isModel =
    statement.source === 'list' &&
    holdings.length <= MOST_IN_A_MODEL &&
    new Set(holdings.map(holdingKey)).size === statement.lines.length &&
    isWhole(totalWeight(holdings));
  return isModel
    ? { book: modelRuleBook(name), model: { holdings, rebalance: 'quarterly' } }
    : { book: basketRuleBook(name, statement, symbols) };
}
