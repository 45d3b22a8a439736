<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import type { Table } from '../../../engine/Table';
  import Menu from './Menu.svelte';
  import { saveTableItems } from './saveTable';
  import TextField from './TextField.svelte';

  interface Props {
    name: string;
    title?: string;
    subtitle?: string;
    filterable?: boolean;
    saveLabel?: string;
    filter: string;
    /** How many rows the filter lets through, in words. */
    found: string;
    table: () => Table;
    children?: Snippet;
  }

  let {
    name,
    title,
    subtitle,
    filterable,
    saveLabel,
    filter = $bindable(),
    found,
    table,
    children,
  }: Props = $props();
</script>

<div class="toolbar row" class:no-print={!title}>
  {#if title}
    <div class="titles">
      <h2>{title}</h2>
      {#if subtitle}<p class="small muted">{subtitle}</p>{/if}
    </div>
  {/if}
  <div class="tools row no-print" class:alone={!title}>
    {#if filterable}
      <TextField type="search" label="Filter {name}" hideLabel placeholder="Filter" bind:value={filter} />
      <span class={filter ? 'small muted' : 'visually-hidden'} role="status">{filter ? found : ''}</span>
    {/if}
    {@render children?.()}
    <div class="save">
      <Menu
        label={saveLabel ?? `Save ${name}`}
        icon={Download}
        hideLabel={!saveLabel}
        items={saveTableItems(table)}
      />
    </div>
  </div>
</div>

<style>
  .toolbar {
    padding: var(--table-inset, 0) var(--table-inset, 0) var(--space-2);
  }
  .titles,
  .alone {
    flex: 1 1 12rem;
  }
  .tools {
    position: relative;
  }
  .save {
    margin-left: auto;
  }
</style>
