<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Column, Sort } from './column';
  import Term from './Term.svelte';

  interface Props {
    column: Column<Row>;
    sort?: Sort;
    /** Absent where the table cannot be sorted. */
    onsort?: (sort: Sort) => void;
  }

  let { column, sort, onsort }: Props = $props();

  const { key, label, numeric, day, term, definition } = $derived(column);
  const sorted = $derived(sort?.key === key ? (sort.descending ? 'descending' : 'ascending') : undefined);
  const Arrow = $derived(sorted === 'descending' ? ArrowDown : ArrowUp);
</script>

<th
  scope="col"
  class:optional={column.optional}
  class:figure={numeric}
  class:explained={term || definition}
  aria-sort={sorted}
  style:width={column.width}
>
  <div class:right={numeric}>
    {#if column.hideLabel}
      <span class="visually-hidden">{label}</span>
    {:else if onsort && column.value}
      <button
        type="button"
        onclick={() => onsort({ key, descending: sorted ? !sort?.descending : numeric || day })}
      >
        {label}{#if sorted}<Arrow size={12} aria-hidden="true" />{/if}
      </button>
    {:else}
      {label}
    {/if}
    {#if term || definition}<Term {term} {definition} {label} />{/if}
  </div>
</th>

<style>
  th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding-block: 0.1875rem;
    background: var(--surface);
    line-height: 1.2;
    white-space: normal;
  }
  @container (min-width: 52rem) {
    .explained {
      white-space: nowrap;
    }
  }
  div,
  button {
    display: flex;
    align-items: center;
  }
  .right,
  .right button {
    flex-direction: row-reverse;
    text-align: right;
  }
  button {
    gap: 2px;
    min-width: 1.5rem;
    min-height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    text-align: left;
  }
  button:hover,
  th[aria-sort] {
    color: var(--text);
  }
</style>
