<script lang="ts">
  import { SIDES } from '../../../../engine/meeting/story';
  import Key from './Key.svelte';
  import { SIDE_COLORS, SIDE_LABELS } from './words';

  let { colspan = 1, keyed = true }: { colspan?: number; keyed?: boolean } = $props();
</script>

{#each SIDES as side (side)}
  <th scope="col" class="numeric" {colspan}>
    {#if keyed}<Key color={SIDE_COLORS[side]} />{/if}{SIDE_LABELS[side]}
  </th>
{/each}
