<script lang="ts">
  import { formatPercent } from '../../kit/format/number';

  interface Props {
    weight: number;
    target: number;
    /** The weight at the bar's far end. */
    scale: number;
  }

  let { weight, target, scale }: Props = $props();

  const along = (value: number): string => `${(Math.max(0, value) / (scale || 1)) * 100}%`;
</script>

<div
  class="track"
  role="img"
  aria-label="{formatPercent(weight)} against a target of {formatPercent(target)}"
>
  <span class="held" style:width={along(weight)}></span>
  <span class="target" style:left={along(target)}></span>
</div>

<style>
  .track {
    position: relative;
    min-width: 5rem;
    height: 0.5rem;
    border-radius: 2px;
    background: var(--grid);
    print-color-adjust: exact;
  }
  span {
    position: absolute;
  }
  .held {
    inset-block: 0;
    border-radius: 2px;
    background: var(--series-2);
  }
  .target {
    inset-block: -0.25rem;
    width: 2px;
    margin-left: -1px;
    background: var(--series-1);
  }
</style>
