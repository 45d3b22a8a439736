import type { ImportRequest } from '../../../../../workers/data/importHandlers';
import { layoutChoices } from '../../../../engine/data/dataset/importChoices';
import { shortList } from '../../../../engine/text/lists';
import { sameRecord, type Change } from '../../../../store/library';
import type { DataSet } from '../../../../store/records';
import { engine } from '../../../app/engine';
import { commit, recordOf, remove, saving, undo } from '../../../app/library.svelte';
import { toast } from '../../../kit/controls/toast.svelte';
import { plural } from '../../../kit/format/number';
import { localDay } from '../../../app/clock';
import { href, navigate, route } from '../../../kit/routing/router.svelte';
import { indicesOn } from '../dataSetActions';
import { importer } from './importer.svelte';
import { undoable } from '../undoable';

/** The changes of each import since the page was opened. The first of each is its data set's. */
const imports: (readonly Change[])[] = [];

/** The import that left a data set as it is now, if there is one. Only that can be undone. */
export function lastImportOf(dataSet: DataSet): readonly Change[] | undefined {
  return imports.findLast(([{ after }]) => sameRecord(after, dataSet));
}

export async function undoImport(changes: readonly Change[]): Promise<void> {
  const [{ id, before }] = changes;
  const removed = before
    ? changes.slice(1).map((change) => change.id)
    : [id, ...indicesOn(id).map((index) => index.id)];
  if (removed.includes(route.path[1])) navigate(href(['data']), { replace: true });
  // Indices built on a new data set since cannot outlive it.
  await undoable('The import was undone.', before ? undo(changes) : remove('dataSets', id));
}

/** A choice is remembered for a layout if it was made for all of that layout's tables. Leaving files out never is. */
function rememberedLayouts(): Change[] {
  const groups = importer.preview?.groups.filter(({ kind }) => kind !== 'skip') ?? [];
  const changes = groups.flatMap(({ layout, tables }) => {
    const [first, ...others] = tables.map(({ id }) =>
      Object.entries(layoutChoices(importer.choices[id] ?? {})),
    );
    const same = (a: unknown) => (b: unknown) => JSON.stringify(a) === JSON.stringify(b);
    const shared = first.filter((choice) => others.every((choices) => choices.some(same(choice))));
    const choices = { ...recordOf('layouts', layout)?.choices, ...Object.fromEntries(shared) };
    return shared.length > 0 ? saving('layouts', { id: layout, choices }) : [];
  });
  return changes.filter((change, k) => changes.findIndex(({ id }) => id === change.id) === k);
}

export async function saveImport(request: Pick<ImportRequest, 'into' | 'baskets'>): Promise<void> {
  const { sources, origin } = importer;
  const changes = await engine.saveImport(importer.ticket, {
    ...request,
    day: localDay(),
    files: sources.length > 3 ? plural(sources.length, 'file') : shortList(sources.map(({ name }) => name)),
  });
  const [dataSet, index] = changes;
  const layouts = rememberedLayouts();
  imports.push(changes);
  // Files that were fetched for an index lead back to it.
  const back = origin.dataSetId === dataSet.id && origin.href.startsWith('#/indices');
  navigate(index ? href(['indices', index.id]) : back ? origin.href : href(['data', dataSet.id]), {
    replace: true,
  });
  importer.clear();
  toast(`Imported into “${recordOf('dataSets', dataSet.id)?.name}”.`, { undo: () => undoImport(changes) });
  if (layouts.length > 0) await commit(layouts);
}
