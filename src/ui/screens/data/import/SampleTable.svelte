<script lang="ts">
  import type { TableGroup } from '../../../../../workers/data/importPreview';
  import {
    COLUMN_ROLES,
    ROLES_OF_KIND,
    type ColumnRole,
  } from '../../../../engine/data/dataset/importChoices';
  import Select from '../../../kit/controls/Select.svelte';
  import { plural } from '../../../kit/format/number';

  let { group, onrole }: { group: TableGroup; onrole: (label: string, role: ColumnRole) => void } = $props();

  const MOST_COLUMNS = 60;
  const MOST_ROWS = 3;

  const columns = $derived(group.columns.slice(0, MOST_COLUMNS));
  const name = $derived(`First rows of ${(group.tables.find(({ error }) => error) ?? group.tables[0]).id}`);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must be reachable by keyboard) -->
<div class="scroller" role="group" aria-label={name} tabindex="0">
  <table class="table" aria-label={name}>
    <thead>
      <tr>
        {#each columns as { label, role } (label)}
          {@const roles = new Set<ColumnRole>(['ignore', ...ROLES_OF_KIND[group.kind], role])}
          <th scope="col">
            {#if group.kind === 'skip'}
              {label}
            {:else}
              <Select
                {label}
                value={role}
                options={[...roles].map((value) => ({ value, label: COLUMN_ROLES[value] }))}
                onchange={(chosen) => onrole(label, chosen)}
              />
            {/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each group.sample.slice(0, MOST_ROWS) as cells, row (row)}
        <tr>
          {#each columns as { label, role }, at (label)}<td class:muted={role === 'ignore'}>
              {cells[at]}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if group.columns.length > MOST_COLUMNS}
  <p class="small muted">And {plural(group.columns.length - MOST_COLUMNS, 'more column')}.</p>
{/if}

<style>
  .scroller {
    overflow-x: auto;
    border: 1px solid var(--border);
    border-radius: 8px;
  }
  th {
    min-width: 9.5rem;
    padding: var(--space-2);
    background: var(--surface-sunken);
    vertical-align: bottom;
  }
  th :global(select) {
    color: var(--text);
    font-weight: 400;
  }
  td {
    max-width: 14rem;
    overflow: hidden;
    font-variant-numeric: tabular-nums;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
