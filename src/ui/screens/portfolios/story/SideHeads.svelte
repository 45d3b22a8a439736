<script lang="ts">
  import { SIDES } from '../../../../engine/meeting/story';
  import { SIDE_COLORS, SIDE_LABELS } from './words';

  let { colspan = 1, keyed = true }: { colspan?: number; keyed?: boolean } = $props();
</script>

{#each SIDES as side (side)}
  <th scope="col" class="numeric" {colspan}>
    {#if keyed}<span style:background={SIDE_COLORS[side]}></span>{/if}{SIDE_LABELS[side]}
  </th>
{/each}

<style>
  span {
    display: inline-block;
    width: 0.7em;
    height: 0.7em;
    margin-right: 0.4em;
    border-radius: 2px;
  }
</style>
