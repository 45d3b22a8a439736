import type { IndexSummary } from '../../../workers/views/indexSummary';
import type { RuleBook } from '../../engine/rulebook/ruleBook';

/** What each tab of an index's page is given. */
export type TabProps = {
  indexId: string;
  book: RuleBook;
  summary: IndexSummary;
};
