import type { IndexSummary } from '../../../../workers/indices/indexSummary';
import type { RuleBook } from '../../../engine/rules/ruleBook';

/** What each tab of an index's page is given. */
export type TabProps = {
  indexId: string;
  book: RuleBook;
  summary: IndexSummary;
};
