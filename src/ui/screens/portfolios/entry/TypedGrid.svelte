<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Button from '../../../kit/controls/Button.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import type { GridField, TypedRow } from './typedRows';

  interface Props {
    name: string;
    fields: readonly GridField[];
    rows: readonly TypedRow[];
  }

  let { name, fields, rows = $bindable() }: Props = $props();

  const SPARE_ROWS = 2;
  const SHORT_LIST = 8;

  // The table's rows are positions, so that there is always an empty one to type into.
  const positions = $derived(Array.from({ length: rows.length + SPARE_ROWS }, (_, at) => at));

  /** Writes cells into the rows at `targets`, and into new rows once those run out. */
  function fill(
    cells: readonly (readonly string[])[],
    targets: readonly number[],
    keys: readonly string[],
  ): void {
    const filled = [...rows];
    cells.forEach((line, offset) => {
      const at = targets[offset] ?? filled.length;
      const typed = line.slice(0, keys.length).map((text, place) => [keys[place], text]);
      filled[at] = { ...filled[at], ...Object.fromEntries(typed) };
    });
    rows = Array.from(filled, (row) => row ?? {});
  }

  const columns: Column<number>[] = $derived([
    ...fields.map(({ options, ...field }) => ({
      ...field,
      value: (at: number) => rows[at]?.[field.key] ?? options?.[0] ?? '',
      edit: { options, onchange: (at: number, text: string) => fill([[text]], [at], [field.key]) },
    })),
    { key: 'remove', label: 'Remove', hideLabel: true, cell: remove, width: '2.5rem' },
  ]);
</script>

{#snippet remove(at: number)}
  {#if at < rows.length}
    <Button
      small
      variant="ghost"
      icon={Trash}
      label="Remove row {at + 1}"
      onclick={() => (rows = rows.toSpliced(at, 1))}
    />
  {/if}
{/snippet}

<div class="grid">
  <DataTable
    {name}
    rows={positions}
    {columns}
    height={300}
    filterable={rows.length > SHORT_LIST}
    onpaste={(cells, targets, from) =>
      fill(
        cells,
        targets,
        from.filter(({ edit }) => edit).map(({ key }) => key),
      )}
  >
    {#snippet toolbar()}<Button small icon={Plus} onclick={() => (rows = [{}, ...rows])}>
        Add a row
      </Button>{/snippet}
  </DataTable>
</div>

<style>
  .grid {
    --table-inset: var(--space-4);
    overflow: clip;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
