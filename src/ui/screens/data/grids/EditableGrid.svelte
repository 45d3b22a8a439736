<script lang="ts" generics="Row">
  import Trash from '@lucide/svelte/icons/trash';
  import type { Snippet } from 'svelte';
  import type { Change } from '../../../../store/library';
  import type { Resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import type { CellEditor, Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import Loaded from '../../../app/Loaded.svelte';
  import { toastError } from '../../../kit/controls/toast.svelte';
  import { plural } from '../../../kit/format/number';
  import { route } from '../../../kit/routing/router.svelte';
  import { pastedCells, type PastedCell } from '../pastedCells';
  import { undoable } from '../undoable';

  interface Props {
    title: string;
    subtitle: string;
    rows: Resource<readonly Row[]>;
    /** A column is edited as text if `editable` is true, and chosen from a list if it is one. */
    columns: readonly (Column<Row> & { editable?: boolean | CellEditor<Row>['options'] })[];
    nameOf: (row: Row) => string;
    onedit?: (cells: PastedCell<Row>[]) => Promise<readonly Change[]>;
    ondelete: (row: Row) => Promise<readonly Change[]>;
    empty: string;
    toolbar?: Snippet;
  }

  let { title, subtitle, rows, columns: given, nameOf, onedit, ondelete, empty, toolbar }: Props = $props();

  async function edit(cells: PastedCell<Row>[]): Promise<void> {
    const what = cells.length > 1 ? plural(cells.length, 'cell') : nameOf(cells[0].row);
    if (onedit) await undoable(`Changed ${what}.`, onedit(cells));
  }

  async function paste(...pasted: Parameters<typeof pastedCells<Row>>): Promise<void> {
    await edit(pastedCells(...pasted));
  }

  const columns: Column<Row>[] = $derived([
    ...given.map(({ editable, ...column }): Column<Row> => {
      if (!editable) return column;
      const onchange = (row: Row, text: string): Promise<void> => edit([{ row, key: column.key, text }]);
      return {
        ...column,
        edit: { onchange, grouped: true, options: editable === true ? undefined : editable },
      };
    }),
    { key: 'delete row', label: 'Delete', hideLabel: true, numeric: true, width: '3rem', cell: deleteCell },
  ]);
</script>

{#snippet deleteCell(row: Row)}
  <Button
    small
    variant="ghost"
    icon={Trash}
    label="Delete {nameOf(row)}"
    onclick={() => undoable(`Deleted ${nameOf(row)}.`, ondelete(row)).catch(toastError)}
  />
{/snippet}

<Loaded from={rows} label="Opening">
  {#snippet children(loaded)}
    <Card flush>
      <DataTable
        name={title}
        {title}
        {subtitle}
        rows={loaded}
        {columns}
        {empty}
        {toolbar}
        filterable
        filter={route.query.get('find') ?? ''}
        height={640}
        onpaste={(...pasted) => paste(...pasted).catch(toastError)}
      />
    </Card>
  {/snippet}
</Loaded>
