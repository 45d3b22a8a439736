import Briefcase from '@lucide/svelte/icons/briefcase';
import Copy from '@lucide/svelte/icons/copy';
import Pencil from '@lucide/svelte/icons/pencil';
import Trash from '@lucide/svelte/icons/trash';
import { newId } from '../../../store/newId';
import type { IndexRecord } from '../../../store/records';
import { add, discard } from '../../app/edits';
import { library } from '../../app/library.svelte';
import { offerUndo } from '../../app/undo';
import type { MenuItem } from '../../kit/controls/menuItem';
import { href, navigate, route } from '../../kit/routing/router.svelte';

async function duplicate(index: IndexRecord): Promise<void> {
  const { book } = index;
  const taken = new Set(library.indices.map((other) => other.book.name));
  let name = `${book.name} (copy)`;
  for (let count = 2; taken.has(name); count++) name = `${book.name} (copy ${count})`;
  const id = newId();
  const done = await add('indices', { ...index, id, book: { ...book, name } });
  if (route.path.length > 1) navigate(href(['indices', id]));
  offerUndo(`Made “${name}”.`, done);
}

export function indexActions(index: IndexRecord): MenuItem[] {
  return [
    {
      label: index.model ? 'Edit the model' : 'Edit the rules',
      icon: Pencil,
      href: href(['indices', index.id, 'edit']),
    },
    { label: 'Duplicate', icon: Copy, onselect: () => duplicate(index) },
    { label: 'Build a portfolio', icon: Briefcase, href: href(['portfolios', 'new'], { index: index.id }) },
    { label: 'Delete', icon: Trash, danger: true, divided: true, onselect: () => discard('indices', index) },
  ];
}
