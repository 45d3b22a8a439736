<script lang="ts">
  let { items, few = 3 }: { items: readonly string[]; few?: number } = $props();

  let all = $state(false);
</script>

<ul class:lone={items.length === 1}>
  {#each all ? items : items.slice(0, few) as item, at (at)}<li>{item}</li>{/each}
</ul>
{#if items.length > few}
  <button type="button" class="link" aria-expanded={all} onclick={() => (all = !all)}>
    {all ? 'Show fewer' : `Show all ${items.length}`}
  </button>
{/if}

<style>
  .lone {
    padding: 0;
    list-style: none;
  }
</style>
