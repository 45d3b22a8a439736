import Download from '@lucide/svelte/icons/download';
import Pencil from '@lucide/svelte/icons/pencil';
import Trash from '@lucide/svelte/icons/trash';
import type { DataSet, IndexRecord } from '../../../store/records';
import { discard } from '../../app/edits';
import { engine } from '../../app/engine';
import { library } from '../../app/library.svelte';
import { download } from '../../kit/controls/download';
import type { MenuItem } from '../../kit/controls/menuItem';
import { toast } from '../../kit/controls/toast.svelte';

export function indicesOn(id: string): IndexRecord[] {
  return library.indices.filter(({ dataSetId }) => dataSetId === id);
}

async function exportZip({ id, name }: DataSet): Promise<void> {
  toast('Preparing the zip…');
  download(`${name}.zip`, await engine.dataSetZip(id));
}

export function dataSetActions(dataSet: DataSet, rename: () => void): MenuItem[] {
  return [
    { label: 'Rename', icon: Pencil, disabled: dataSet.demo, onselect: rename },
    { label: 'Export as a zip', icon: Download, onselect: () => exportZip(dataSet) },
    {
      label: 'Delete',
      icon: Trash,
      danger: true,
      divided: true,
      onselect: () => discard('dataSets', dataSet),
    },
  ];
}
