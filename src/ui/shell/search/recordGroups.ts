import type { Library } from '../../../store/library';
import { href } from '../../kit/routing/href';
import type { Entry, Group } from './findEntries';

function clientEntries({ portfolios }: Library): Entry[] {
  const households = new Map(portfolios.toReversed().map(({ household, id }) => [household, id]));
  return [
    ...[...households].flatMap(([name, id]) =>
      name ? { title: name, detail: 'Household', href: href(['portfolios', id, 'household']) } : [],
    ),
    ...portfolios.map(({ id, name, household }) => ({
      title: name,
      detail: household,
      keywords: household,
      href: href(['portfolios', id]),
    })),
  ].map((entry) => ({ ...entry, confidential: true }));
}

/** The user's own work, as the search box lists it. */
export function recordGroups(library: Library): Group[] {
  const { dataSets, indices, scenarios } = library;
  const entryOf = ({ id, book, dataSetId }: Library['indices'][number]): Entry => ({
    title: book.name,
    detail: dataSets.find((dataSet) => dataSet.id === dataSetId)?.name,
    href: href(['indices', id]),
  });
  return [
    { name: 'Clients', entries: clientEntries(library) },
    { name: 'Indices', entries: indices.filter(({ model }) => !model).map(entryOf) },
    { name: 'Models', entries: indices.filter(({ model }) => model).map(entryOf) },
    {
      name: 'Scenarios',
      // A scenario is often named after the client for whom it was made.
      entries: scenarios.map(({ id, name, indexId }) => ({
        title: name,
        detail: indices.find((index) => index.id === indexId)?.book.name,
        href: href(['indices', indexId, 'performance'], { whatif: '', scenario: id }),
        confidential: true,
      })),
    },
    {
      name: 'Data sets',
      entries: dataSets.map(({ id, name }) => ({ title: name, href: href(['data', id]) })),
    },
  ];
}
