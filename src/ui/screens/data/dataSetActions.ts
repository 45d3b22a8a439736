import Download from '@lucide/svelte/icons/download';
import Pencil from '@lucide/svelte/icons/pencil';
import Trash from '@lucide/svelte/icons/trash';
import type { DataSet, IndexRecord } from '../../../store/records';
import { engine } from '../../app/engine';
import { library, remove } from '../../app/library.svelte';
import { download } from '../../kit/controls/download';
import type { MenuItem } from '../../kit/controls/menuItem';
import { toast } from '../../kit/controls/toast.svelte';
import { plural } from '../../kit/format/number';
import { href, navigate } from '../../kit/routing/router.svelte';
import { undoable } from './undoable';

export function indicesOn(id: string): IndexRecord[] {
  return library.indices.filter(({ dataSetId }) => dataSetId === id);
}

async function exportZip({ id, name }: DataSet): Promise<void> {
  toast('Preparing the zip…');
  download(`${name}.zip`, await engine.dataSetZip(id));
}

function discard({ id, name }: DataSet): Promise<void> {
  const count = indicesOn(id).length;
  navigate(href(['data']), { replace: true });
  const others = count > 0 ? ` and its ${plural(count, 'index', 'indices')}` : '';
  return undoable(`Deleted “${name}”${others}.`, remove('dataSets', id));
}

export function dataSetActions(dataSet: DataSet, rename: () => void): MenuItem[] {
  return [
    { label: 'Rename', icon: Pencil, disabled: dataSet.demo, onselect: rename },
    { label: 'Export as a zip', icon: Download, onselect: () => exportZip(dataSet) },
    { label: 'Delete', icon: Trash, danger: true, divided: true, onselect: () => discard(dataSet) },
  ];
}
