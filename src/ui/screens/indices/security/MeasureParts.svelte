<script lang="ts">
  import type { MeasurePart } from '../../../../engine/index/review/measureParts';

  let { parts }: { parts: readonly MeasurePart[] } = $props();
</script>

<table class="table" aria-label="Parts of its scores">
  <tbody>
    {#each parts as { label, depth, value, use }, at (at)}
      <tr class:whole={depth === 0}>
        <th scope="row" style:padding-left="calc({depth} * var(--space-4))">
          {label}{#if use}<span class="small muted">, in {use}</span>{/if}
        </th>
        <td class="numeric" class:muted={value === undefined}>{value ?? 'Missing'}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  th,
  span {
    font-weight: 400;
    white-space: normal;
  }
  td {
    text-align: right;
  }
  .whole > * {
    font-weight: 600;
  }
</style>
