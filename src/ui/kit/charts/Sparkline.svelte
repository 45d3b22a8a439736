<script lang="ts">
  import { linePath } from './linePath';
  import { extentOf } from './valueAxis';

  interface Props {
    values: ArrayLike<number>;
    color?: string;
    width?: number;
    height?: number;
  }

  let { values, color = 'var(--series-1)', width = 104, height = 26 }: Props = $props();

  const path = $derived.by(() => {
    const [low, high] = extentOf([values]);
    return linePath(
      Array.from(values, (_, at) => at),
      values,
      (at) => 1 + (at * (width - 2)) / Math.max(1, values.length - 1),
      (value) => (high > low ? 2 + ((high - value) * (height - 4)) / (high - low) : height / 2),
    );
  });
</script>

<svg {width} {height} aria-hidden="true">
  <path d={path} fill="none" stroke-width="1.25" stroke-linejoin="round" style:stroke={color} />
</svg>

<style>
  svg {
    display: block;
  }
</style>
