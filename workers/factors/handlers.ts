import type { Period } from '../../src/engine/analytics/series';
import type { Day } from '../../src/engine/calendar/day';
import type { FactorReport } from '../../src/engine/factors/factorReport';
import type { Source } from '../../src/formats/reading';
import type { Change } from '../../src/store/library';

export const factorHandlers = {
  /** Of an index or a model. */
  async indexFactors(indexId: string, period: Period, set?: string): Promise<FactorReport> {
    return (await import('./factorViews')).indexFactors(indexId, period, set);
  },

  async addFactors(
    dataSetId: string,
    sources: readonly Source[],
    day: Day,
  ): Promise<{ changes: Change[]; warnings: readonly string[] }> {
    return (await import('./addFactors')).addFactors(dataSetId, sources, day);
  },
};
