import type { Library } from './library';

/** The type of the script elements that hold a pack's contents. */
export const PACK_TYPE = 'application/x-indexwright-pack';

/** The ids that the user ticked for a meeting pack. */
export interface PackChoice {
  readonly indices: readonly string[];
  readonly scenarios: readonly string[];
  readonly portfolios: readonly string[];
}

/** What was ticked and what that needs to work, and nothing else. */
export function packContents(library: Library, choice: PackChoice): Library {
  const portfolios = library.portfolios.filter(({ id }) => choice.portfolios.includes(id));
  const targets = portfolios.flatMap(({ target }) => target);
  const scenarios = library.scenarios.filter(
    ({ id }) =>
      choice.scenarios.includes(id) ||
      targets.some((part) => part.kind === 'scenario' && part.scenarioId === id),
  );
  const indices = library.indices.filter(
    ({ id }) =>
      choice.indices.includes(id) ||
      scenarios.some(({ indexId }) => indexId === id) ||
      targets.some((part) => part.kind === 'index' && part.indexId === id),
  );
  const users = [...indices, ...portfolios];
  const dataSets = library.dataSets
    .filter(({ id }) => users.some(({ dataSetId }) => dataSetId === id))
    // The log of imports names files, and a file's name may be a client's.
    .map((dataSet) => ({ ...dataSet, notes: { ...dataSet.notes, imports: undefined } }));
  return { dataSets, indices, scenarios, portfolios, layouts: [], settings: library.settings };
}
