<script lang="ts">
  import type { Box, Tick } from './chart';

  interface Props {
    box: Box;
    x?: readonly Tick[];
    y?: readonly Tick[];
    xLabel?: string;
    yLabel?: string;
  }

  let { box, x = [], y = [], xLabel, yLabel }: Props = $props();
</script>

<path
  d={y.map(({ at }) => `M${box.left},${Math.round(at) + 0.5}H${box.right}`).join('')}
  style:stroke="var(--grid)"
/>
<path
  d="M{box.left},{box.bottom + 0.5}H{box.right}{x
    .map(({ at }) => `M${Math.round(at) + 0.5},${box.bottom}v4`)
    .join('')}"
  style:stroke="var(--border-strong)"
/>
{#each y as { at, label }, place (place)}
  <text x={box.left - 8} y={at + 4} text-anchor="end">{label}</text>
{/each}
{#each x as { at, label }, place (place)}
  <text x={at} y={box.bottom + 18} text-anchor="middle">{label}</text>
{/each}
{#if xLabel}<text x={(box.left + box.right) / 2} y={box.bottom + 36} text-anchor="middle">{xLabel}</text>{/if}
{#if yLabel}
  <text transform="translate(11,{(box.top + box.bottom) / 2}) rotate(-90)" text-anchor="middle">
    {yLabel}
  </text>
{/if}
