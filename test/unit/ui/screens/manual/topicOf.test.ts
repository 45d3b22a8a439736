import { expect, it } from 'vitest';
import { topicOf } from '../../../../../src/ui/screens/manual/topicOf';

it.each([
  ['#/', 'indices'],
  ['#/indices?ticked=a', 'indices'],
  ['#/indices/a', 'analytics'],
  ['#/indices/a?whatif', 'what-if'],
  ['#/indices/a/performance?whatif&range=1Y', 'what-if'],
  ['#/indices/mix/performance?whatif', 'what-if/a-models-weights'],
  ['#/indices/a/edit', 'editor/editing-the-rules'],
  ['#/indices/mix/edit', 'models/making-one'],
  ['#/indices/new?from=file', 'editor/starting-an-index'],
  ['#/indices/new?from=model', 'models/making-one'],
  ['#/portfolios', 'portfolios'],
  ['#/portfolios/new', 'portfolios/holdings'],
  ['#/portfolios/p', 'trading'],
  ['#/portfolios/p/tax', 'tax'],
  ['#/data/import', 'importing/the-preview'],
  ['#/data/d/health', 'data/data-health'],
  ['#/nowhere', ''],
])('finds the manual of %s at "%s"', (address, topic) => {
  expect(topicOf(address, (id) => id === 'mix').join('/')).toBe(topic);
});
