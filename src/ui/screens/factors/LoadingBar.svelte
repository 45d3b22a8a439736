<script lang="ts">
  import type { Finding } from '../../../engine/factors/factorFit';

  interface Props {
    loading: Finding;
    /** The ends of the scale, which all the bars share. */
    extent: readonly [number, number];
    color: string;
  }

  let { loading, extent, color }: Props = $props();

  const share = (size: number): string => `${(100 * size) / (extent[1] - extent[0])}%`;
  const at = (value: number): string => share(value - extent[0]);
</script>

<svg aria-hidden="true">
  <rect
    x={at(Math.min(0, loading.value))}
    width={share(Math.abs(loading.value))}
    y="25%"
    height="50%"
    rx="2"
    opacity={loading.isClear ? 0.75 : 0.3}
    style:fill={color}
  />
  <line class="zero" x1={at(0)} x2={at(0)} y1="0" y2="100%" />
  <line x1={at(loading.low)} x2={at(loading.high)} y1="50%" y2="50%" />
  {#each [loading.low, loading.high] as end, side (side)}<line
      x1={at(end)}
      x2={at(end)}
      y1="38%"
      y2="62%"
    />{/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    min-width: 6rem;
    height: 2.0625rem;
    overflow: visible;
  }
  line {
    stroke: var(--text);
  }
  .zero {
    stroke: var(--border-control);
  }
</style>
