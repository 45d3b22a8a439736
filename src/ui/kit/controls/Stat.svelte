<script lang="ts">
  import type { Snippet } from 'svelte';
  import Term from './Term.svelte';

  interface Props {
    label: string;
    /** The formatted figure; or give children. */
    value?: string;
    note?: string;
    definition?: string;
    children?: Snippet;
  }

  let { label, value, note, definition, children }: Props = $props();
</script>

<dl>
  <dt class="small muted">
    {#if definition}<Term {definition}>{label}</Term>{:else}{label}{/if}
  </dt>
  <dd class="value">{value}{@render children?.()}</dd>
  {#if note}<dd class="small muted">{note}</dd>{/if}
</dl>

<style>
  .value {
    font-size: var(--stat-size, var(--text-xl));
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    letter-spacing: -0.02em;
  }
</style>
