import type { TargetPart } from '../../../../engine/portfolio/account/portfolio';
import { library, recordOf } from '../../../app/library.svelte';
import type { Option } from '../../../kit/controls/field';

/** An index or a scenario that a portfolio can follow. */
interface TargetChoice extends Option {
  readonly dataSetId: string;
  partOf(share: number): TargetPart;
}

export const FIXED_WEIGHTS = 'weights';

export function choiceKey(part: TargetPart): string {
  if (part.kind === 'weights') return FIXED_WEIGHTS;
  return part.kind === 'index' ? `index:${part.indexId}` : `scenario:${part.scenarioId}`;
}

/** Each index followed by its scenarios, the user's own data before the demo. */
export function targetChoices(): TargetChoice[] {
  const isDemo = (dataSetId: string): number => Number(recordOf('dataSets', dataSetId)?.demo ?? false);
  return library.indices
    .toSorted((a, b) => isDemo(a.dataSetId) - isDemo(b.dataSetId) || a.book.name.localeCompare(b.book.name))
    .flatMap(({ id: indexId, dataSetId, book }) => {
      const choice = (name: string, partOf: TargetChoice['partOf']): TargetChoice => ({
        value: choiceKey(partOf(1)),
        label: `${name} (${recordOf('dataSets', dataSetId)?.name})`,
        dataSetId,
        partOf,
      });
      return [
        choice(book.name, (share) => ({ kind: 'index', share, indexId })),
        ...library.scenarios
          .filter((scenario) => scenario.indexId === indexId)
          .map(({ id, name }) =>
            choice(`${book.name}, scenario ${name}`, (share) => ({
              kind: 'scenario',
              share,
              scenarioId: id,
            })),
          ),
      ];
    });
}
