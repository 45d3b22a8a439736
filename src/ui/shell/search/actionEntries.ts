import { version } from '../../../../package.json';
import type { Library } from '../../../store/library';
import { href, type Query } from '../../kit/routing/href';
import type { Entry } from './findEntries';

const EVERYWHERE: readonly Entry[] = [
  { title: 'Import files', href: '#/data', keywords: 'data sets add upload prices csv excel' },
  { title: 'New index', href: '#/indices/new', keywords: 'create preset theme rule book' },
  { title: 'New model', href: '#/indices/new?from=model', keywords: 'create funds allocation' },
  { title: 'New portfolio', href: '#/portfolios/new', keywords: 'create add import client account broker' },
  { title: 'Compare', href: '#/compare', keywords: 'indices models side by side' },
  { title: 'Back up', href: '#/settings?backup', keywords: 'backup save export' },
  { title: 'Restore a backup', href: '#/settings?restore' },
  { title: 'Save a meeting pack', href: '#/settings?pack', keywords: 'offline single file' },
  { title: 'All indices and models', href: '#/indices' },
  { title: 'All portfolios', href: '#/portfolios', keywords: 'clients accounts trade lists' },
  {
    title: 'Settings',
    href: '#/settings',
    keywords: 'undo history firm logo notice dark light theme withholding tax rates reset demo ',
  },
  {
    title: 'Version and licenses',
    detail: `Indexwright ${version}`,
    href: '#/settings?licenses',
    keywords: 'about third-party licences notices open source',
  },
];

/** What can be done with the index or portfolio at `path`, and then what can be done anywhere. */
export function actionEntries(library: Library, [place, id]: readonly string[], scenario: Query): Entry[] {
  const here = (
    detail: string,
    rows: [title: string, tab: string, keywords: string, query?: Query][],
  ): Entry[] =>
    rows.map(([title, tab, keywords, query]) => ({
      title,
      detail,
      keywords,
      href: href([place, id, tab], query),
    }));

  const index = place === 'indices' ? library.indices.find((other) => other.id === id) : undefined;
  if (index) {
    const own = here(index.book.name, [
      ['What if', 'performance', 'scenario shock cap', { ...scenario, whatif: '' }],
      ['Present', 'present', 'meeting slides', scenario],
      ['Factsheet', 'factsheet', 'print pdf', scenario],
      [index.model ? 'Edit the model' : 'Edit the rules', 'edit', 'editor change'],
    ]);
    return [...own, ...EVERYWHERE];
  }

  const portfolio = place === 'portfolios' ? library.portfolios.find((other) => other.id === id) : undefined;
  if (!portfolio) return [...EVERYWHERE];
  const own = here(portfolio.name, [
    ['Rebalance', 'rebalance', 'trade list trades orders'],
    ['Tax', 'tax', 'harvest losses gains budget lots'],
    ['Present', 'present', 'meeting slides'],
    ['Client proposal', 'proposal', 'print pdf'],
  ]);
  return [...own, ...EVERYWHERE];
}
