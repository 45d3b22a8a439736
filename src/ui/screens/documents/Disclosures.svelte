<script lang="ts">
  import { hypotheticalNotice } from '../../app/notice';
  import Section from './Section.svelte';

  let { assumptions }: { assumptions: readonly string[] } = $props();
</script>

<Section title="Assumptions">
  <ul>
    {#each new Set(assumptions) as assumption (assumption)}<li>{assumption}</li>{/each}
  </ul>
</Section>
<Section title="Important notice"><p>{hypotheticalNotice()}</p></Section>

<style>
  ul,
  p {
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  li {
    break-inside: avoid;
  }
  p {
    padding-left: 0.625rem;
    border-left: 2px solid var(--accent);
    white-space: pre-line;
  }
</style>
