import type { Day } from '../../src/engine/calendar/day';
import type { ShownList } from '../../src/engine/data/funds/listOnDay';
import { inUniverse, lastDayOf } from '../../src/engine/data/market/lookups';
import type { KeywordRanking } from '../../src/engine/rules/measures/keywordRanking';
import type { SegmentsView } from '../../src/engine/data/segments/segmentsView';
import type { Tick } from '../../src/engine/data/segments/tickSegments';
import type { Change } from '../../src/store/library';
import { changeDataSet } from '../runtime/saveDataSet';
import { dataOf, marketOf, recordOf } from '../runtime/session';

export interface ThemeSearch extends KeywordRanking {
  /** Absent while the data set has no prices. */
  readonly lastClose?: Day;
}

/** What is read from reports and lists: companies' words, their revenue by segment, and who holds them. */
export const reportHandlers = {
  /** Of every company with a text, but for those that had prices and are gone. */
  async searchTheme(dataSetId: string, keywords: readonly string[]): Promise<ThemeSearch> {
    const { keywordRanking } = await import('../../src/engine/rules/measures/keywordRanking');
    if (!recordOf('dataSets', dataSetId).coverage) return keywordRanking(await dataOf(dataSetId), keywords);
    const market = await marketOf(dataSetId);
    const lastClose = lastDayOf(market);
    const isRanked = (symbol: string): boolean => {
      const security = market.bySymbol.get(symbol);
      return !security || security.firstClose === Infinity || inUniverse(security, lastClose);
    };
    return { ...keywordRanking(market.data, keywords, isRanked), lastClose };
  },

  async revenueBySegment(dataSetId: string, fact: string): Promise<SegmentsView> {
    const { segmentsView } = await import('../../src/engine/data/segments/segmentsView');
    return segmentsView(await dataOf(dataSetId), fact);
  },

  /** A fund's holdings, or under the name '', the list of members. Without a name, the first that the data has. */
  async storedList(
    dataSetId: string,
    name?: string,
    day?: Day,
  ): Promise<ShownList & { lists: string[]; list: string }> {
    const { holdingsOnDay, memberSpells } = await import('../../src/engine/data/funds/listOnDay');
    const data = await dataOf(dataSetId);
    const lists = [...new Set(data.fundHoldings.map(({ fund }) => fund))].sort();
    if (data.members.length > 0) lists.push('');
    const list = lists.find((each) => each === name) ?? lists.at(0) ?? '';
    return { lists, list, ...(list ? holdingsOnDay(data, list, day) : memberSpells(data, day)) };
  },

  async tickSegment(dataSetId: string, tick: Tick): Promise<Change[]> {
    const { withTick } = await import('../../src/engine/data/segments/tickSegments');
    return changeDataSet(dataSetId, (data) => ({ data: withTick(data, tick) }));
  },
};
