import { publishedLevel } from '../../src/engine/index/results/publishedLevel';
import type { Variant } from '../../src/engine/rules/ruleBook';
import { recordOf, runOf } from '../runtime/session';
import { indexSummary, type IndexSummary } from './indexSummary';

export const indexHandlers = {
  async indexSummary(indexId: string, variant?: string): Promise<IndexSummary> {
    return indexSummary(await runOf(indexId), variant, recordOf('indices', indexId).advisoryFee);
  },

  /** For the list of indices: total return, so that all compare, and the level that the index publishes. */
  async indexOverview(indexId: string): Promise<IndexSummary & { headline: Variant }> {
    const run = await runOf(indexId);
    const level = Number(
      publishedLevel(run.levels[run.headline][run.days.length - 1], run.book.decimals.level),
    );
    return { ...(await indexHandlers.indexSummary(indexId, 'gtr')), level, headline: run.headline };
  },
};
