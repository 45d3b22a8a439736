import Briefcase from '@lucide/svelte/icons/briefcase';
import Copy from '@lucide/svelte/icons/copy';
import Pencil from '@lucide/svelte/icons/pencil';
import Trash from '@lucide/svelte/icons/trash';
import { newId } from '../../../store/newId';
import type { IndexRecord } from '../../../store/records';
import { library, remove, save, undo } from '../../app/library.svelte';
import type { MenuItem } from '../../kit/controls/menuItem';
import { toast } from '../../kit/controls/toast.svelte';
import { plural } from '../../kit/format/number';
import { href, navigate, route } from '../../kit/routing/router.svelte';

async function duplicate({ dataSetId, book }: IndexRecord): Promise<void> {
  const taken = new Set(library.indices.map((index) => index.book.name));
  let name = `${book.name} (copy)`;
  for (let count = 2; taken.has(name); count++) name = `${book.name} (copy ${count})`;
  const id = newId();
  const done = await save('indices', { id, dataSetId, book: { ...book, name } });
  if (route.path.length > 1) navigate(href(['indices', id]));
  toast(`Made “${name}”.`, { undo: () => undo(done) });
}

async function discard({ id, book }: IndexRecord): Promise<void> {
  const scenarios = library.scenarios.filter(({ indexId }) => indexId === id).length;
  if (route.path.length > 1) navigate(href(['indices']), { replace: true });
  const done = await remove('indices', id);
  toast(`Deleted “${book.name}”${scenarios > 0 ? ` and its ${plural(scenarios, 'scenario')}` : ''}.`, {
    undo: () => undo(done),
  });
}

export function indexActions(index: IndexRecord): MenuItem[] {
  return [
    { label: 'Edit the rules', icon: Pencil, href: href(['indices', index.id, 'edit']) },
    { label: 'Duplicate', icon: Copy, onselect: () => duplicate(index) },
    { label: 'Build a portfolio', icon: Briefcase, href: href(['portfolios', 'new'], { index: index.id }) },
    { label: 'Delete', icon: Trash, danger: true, divided: true, onselect: () => discard(index) },
  ];
}
