import { parseHash } from '../../kit/routing/href';

/**
 * Each screen's address, and the page or section of the manual about it. The first that fits counts. `*` is any id,
 * and an address fits all that go on from it.
 */
export const TOPICS: Readonly<Record<string, string>> = {
  'indices/new?from=model': 'models/making-one',
  'indices/new?from=theme': 'themes/ranking-by-keywords',
  'indices/new': 'editor/starting-an-index',
  'models/*/edit': 'models/making-one',
  'indices/*/edit': 'editor/editing-the-rules',
  'models/*/performance?whatif': 'what-if/a-models-weights',
  'indices/*/performance?whatif': 'what-if',
  'indices/*/whatif': 'what-if',
  'indices/*/sweep': 'what-if/sweep',
  'indices/*/rule-costs': 'what-if/what-each-rule-costs',
  'models/*/holdings': 'models/asset-classes',
  'indices/*/holdings': 'indices/tracing-a-number',
  'indices/*/reviews': 'indices/the-tabs',
  'indices/*/ledger': 'indices/the-tabs',
  'indices/*/rules': 'method',
  'indices/*/fund': 'funds/the-fund-tab',
  'indices/*/factsheet': 'presenting/factsheet-and-proposal',
  'indices/*': 'analytics',
  indices: 'indices',
  rulebook: 'editor/sharing',
  compare: 'analytics/compare',
  'portfolios/new': 'portfolios/holdings',
  'portfolios/*/holdings': 'portfolios/prices',
  'portfolios/*/performance': 'client-story/the-past',
  'portfolios/*/projection': 'client-story/projection',
  'portfolios/*/tax': 'tax',
  'portfolios/*/small-account': 'trading/small-accounts',
  'portfolios/*/back-test': 'portfolios/back-test',
  'portfolios/*/history': 'trading/applying-a-list',
  'portfolios/*/household': 'tax/households',
  'portfolios/*/proposal': 'presenting/factsheet-and-proposal',
  'portfolios/*': 'trading',
  portfolios: 'portfolios',
  'data/import': 'importing/the-preview',
  'data/*/health': 'data/data-health',
  'data/*/securities': 'importing/securities',
  'data/*/facts': 'importing/facts',
  'data/*/actions': 'importing/corporate-actions',
  'data/*/texts': 'themes/ranking-by-keywords',
  'data/*/segments': 'themes/revenue-by-segment',
  'data/*/lists': 'funds',
  'data/*': 'data',
  data: 'importing',
  settings: 'settings/settings',
};

/** The manual's path for a screen's address. It is empty, for the contents, if there is no such screen. */
export function topicOf(address: string, isModel: (indexId: string) => boolean): string[] {
  const { path, query } = parseHash(address);
  const [place = 'indices', id, tab = place === 'indices' ? 'performance' : undefined] = path;
  const places = place === 'indices' && id !== undefined && isModel(id) ? [place, 'models'] : [place];
  const found = Object.entries(TOPICS).find(([pattern]) => {
    const wanted = parseHash(pattern);
    const [wantedPlace, wantedId, wantedTab] = wanted.path;
    return (
      places.includes(wantedPlace) &&
      (wantedId === undefined || (id !== undefined && ['*', id].includes(wantedId))) &&
      (wantedTab === undefined || wantedTab === tab) &&
      [...wanted.query].every(([key, value]) => query.get(key) === value)
    );
  });
  return found?.[1].split('/') ?? [];
}
