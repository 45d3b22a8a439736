<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, note, children }: { title: string; note?: string; children: Snippet } = $props();
</script>

<section>
  <div class="heading">
    <h2>{title}</h2>
    {#if note}<p class="small muted">{note}</p>{/if}
  </div>
  {@render children()}
</section>

<style>
  section {
    min-width: 0;
  }
  .heading {
    margin-bottom: var(--space-1);
    break-inside: avoid;
    break-after: avoid;
  }
</style>
