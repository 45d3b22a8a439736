import { InputError } from '../../src/engine/InputError';
import { lastDayOf } from '../../src/engine/data/market/lookups';
import { vocabularyOf, type Vocabulary } from '../../src/engine/rules/vocabularyOf';
import { basketRuleBook } from '../../src/engine/portfolio/target/basketRuleBook';
import type { RuleBook } from '../../src/engine/rules/ruleBook';
import type { Source } from '../../src/formats/reading';
import { withFacts } from '../../src/engine/data/edits/withFacts';
import { hasHistory } from '../../src/engine/model/benchmarkOf';
import type { Change } from '../../src/store/library';
import { changeDataSet } from '../runtime/saveDataSet';
import { dataOf, marketOf } from '../runtime/session';
import { draftView, type DraftView } from './draftView';
import { modelDraft } from './modelDraft';

const MOST_OFFERED = 12;

export interface BasketDraft {
  readonly book: RuleBook;
  /** Set if the file is a fund's dated holdings, which are better followed than applied to all of the past. */
  readonly fund?: string;
  readonly priced: number;
  readonly unpriced: readonly string[];
  readonly warnings: readonly string[];
}

export const editorHandlers = {
  modelDraft,

  /** The tickers that a new model's grid starts with: all of a data set of a few, and otherwise none. */
  async offeredFunds(dataSetId: string): Promise<string[]> {
    const { securities } = await marketOf(dataSetId);
    const priced = securities.filter((security) => security.type !== 'benchmark' && hasHistory(security));
    return priced.length <= MOST_OFFERED ? priced.map(({ symbol }) => symbol) : [];
  },

  /** It is the fact `expense_ratio`, of which the latest counts. Without a ratio, the built-in list's holds again. */
  setExpenseRatio(dataSetId: string, symbol: string, ratio: number | undefined): Promise<Change[]> {
    const name = 'expense_ratio';
    return changeDataSet(dataSetId, async (data) => {
      const days = data.facts.flatMap((row) => (row.symbol === symbol && name in row.values ? row.day : []));
      const latest = days.length > 0 ? Math.max(...days) : lastDayOf(await marketOf(dataSetId));
      return {
        data: withFacts(
          data,
          (ratio === undefined ? days : [latest]).map((day) => ({ symbol, day, name, value: ratio })),
        ),
      };
    });
  },

  async vocabulary(dataSetId: string): Promise<Vocabulary> {
    return vocabularyOf(await marketOf(dataSetId));
  },

  async draftView(dataSetId: string, book: RuleBook): Promise<DraftView> {
    return draftView(await marketOf(dataSetId), book);
  },

  /** The rule book for a fund's holdings file or a pasted list of tickers. */
  async basketDraft(dataSetId: string, source: Source): Promise<BasketDraft> {
    const { readSources } = await import('../../src/formats/readSources');
    const { statements, warnings } = await readSources([source], { stored: await dataOf(dataSetId) });
    if (statements.length === 0)
      throw new InputError(`${source.name} has no holdings and no list of tickers.`);
    const { bySymbol } = await marketOf(dataSetId);
    const book = basketRuleBook(
      statements[0].title ?? source.name.replace(/\.\w+$/, ''),
      statements[0],
      bySymbol.keys(),
    );
    const symbols = book.universe.kind === 'list' ? book.universe.symbols : [];
    const unpriced = symbols.filter((symbol) => (bySymbol.get(symbol)?.firstClose ?? Infinity) === Infinity);
    return { book, fund: statements[0].fund, priced: symbols.length - unpriced.length, unpriced, warnings };
  },
};
