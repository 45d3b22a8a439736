import type { ImportRequest } from '../../../workers/data/importHandlers';
import { layoutChoices } from '../../engine/dataset/importChoices';
import { shortList } from '../../engine/rulebook/words';
import type { Change } from '../../store/library';
import { engine } from '../app/engine';
import { commit, recordOf, remove, saving, undo } from '../app/library.svelte';
import { toast } from '../controls/toast.svelte';
import { dayOf } from '../../engine/calendar/day';
import { plural } from '../format/number';
import { href, navigate, route } from '../shell/router.svelte';
import { importer } from './importer.svelte';

/** By data set, the changes of its last import since the page was opened. */
const lastImports = new Map<string, readonly Change[]>();

/** Whether the data set is still as its last import left it. */
export function canUndoImport(dataSetId: string): boolean {
  const after = JSON.stringify(recordOf('dataSets', dataSetId));
  return after !== undefined && JSON.stringify(lastImports.get(dataSetId)?.[0].after) === after;
}

async function reverse(changes: readonly Change[]): Promise<void> {
  const [{ id, before }] = changes;
  // Indices built on a new data set since cannot outlive it.
  const done = await (before ? undo(changes) : remove('dataSets', id));
  if (done.some((change) => !change.after && change.id === route.path[1]))
    navigate(href(['data']), { replace: true });
  toast('The import was undone.', { undo: () => undo(done) });
}

export function undoImport(dataSetId: string): Promise<void> {
  return reverse(lastImports.get(dataSetId) ?? []);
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
  const now = new Date();
  const changes = await engine.saveImport(importer.ticket, {
    ...request,
    day: dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()),
    files: sources.length > 3 ? plural(sources.length, 'file') : shortList(sources.map(({ name }) => name)),
  });
  const [dataSet, index] = changes;
  const layouts = rememberedLayouts();
  lastImports.set(dataSet.id, changes);
  // Files that were fetched for an index lead back to it.
  const back = origin.dataSetId === dataSet.id && origin.href.startsWith('#/indices');
  navigate(index ? href(['indices', index.id]) : back ? origin.href : href(['data', dataSet.id]), {
    replace: true,
  });
  importer.clear();
  toast(`Imported into “${recordOf('dataSets', dataSet.id)?.name}”.`, { undo: () => reverse(changes) });
  if (layouts.length > 0) await commit(layouts);
}
