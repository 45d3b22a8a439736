<script lang="ts">
  import Notice from '../controls/Notice.svelte';
  import { spellDates } from '../format/date';
  import { plural } from '../format/number';

  let { warnings }: { warnings: readonly string[] } = $props();

  const ALWAYS_SHOWN = 2;

  let all = $state(false);
</script>

{#if warnings.length > 0}
  <Notice tone="warning" title="{plural(warnings.length, 'note')} from the calculation">
    <ul>
      {#each all ? warnings : warnings.slice(0, ALWAYS_SHOWN) as warning, at (at)}<li>
          {spellDates(warning)}
        </li>{/each}
    </ul>
    {#if warnings.length > ALWAYS_SHOWN}
      <button type="button" class="link" aria-expanded={all} onclick={() => (all = !all)}>
        {all ? 'Show fewer' : `Show all ${warnings.length}`}
      </button>
    {/if}
  </Notice>
{/if}
