<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import Button from '../controls/Button.svelte';
  import type { Column } from '../controls/column';
  import DataTable from '../controls/DataTable.svelte';
  import type { GridField, TypedRow } from './typedRows';

  interface Props {
    name: string;
    fields: readonly GridField[];
    rows: readonly TypedRow[];
  }

  let { name, fields, rows = $bindable() }: Props = $props();

  const SPARE_ROWS = 2;

  // The table's rows are positions, so that there is always an empty one to type into.
  const positions = $derived(Array.from({ length: rows.length + SPARE_ROWS }, (_, at) => at));

  function fill(cells: readonly (readonly string[])[], firstRow: number, keys: readonly string[]): void {
    const filled = Array.from(
      { length: Math.max(rows.length, firstRow + cells.length) },
      (_, at) => rows[at] ?? {},
    );
    cells.forEach((line, offset) => {
      const typed = line.slice(0, keys.length).map((text, place) => [keys[place], text]);
      filled[firstRow + offset] = { ...filled[firstRow + offset], ...Object.fromEntries(typed) };
    });
    rows = filled;
  }

  const columns: Column<number>[] = $derived([
    ...fields.map(({ options, ...field }) => ({
      ...field,
      value: (at: number) => rows[at]?.[field.key] ?? options?.[0] ?? '',
      edit: { options, onchange: (at: number, text: string) => fill([[text]], at, [field.key]) },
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
    plain
    rows={positions}
    {columns}
    onpaste={(cells, [at], from) =>
      fill(
        cells,
        at,
        from.filter(({ edit }) => edit).map(({ key }) => key),
      )}
  />
</div>

<style>
  .grid {
    max-height: 22rem;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
