<script lang="ts">
  import { formatPercent } from '../format/number';
  import Button from './Button.svelte';

  interface Props {
    label: string;
    /** From 0 to 1; absent when it is not known how far the work has come. */
    value?: number;
    oncancel?: () => void;
  }

  let { label, value, oncancel }: Props = $props();
</script>

<div class="progress">
  <div class="meter stack tight">
    <p class="row spread small muted">
      <span>{label}</span>
      {#if value !== undefined}<span class="numeric">{formatPercent(value, 0)}</span>{/if}
    </p>
    <div
      class="track"
      role="progressbar"
      aria-label={label}
      aria-valuenow={value === undefined ? undefined : Math.round(value * 100)}
    >
      <div class="bar" class:unknown={value === undefined} style:width="{(value ?? 0.3) * 100}%"></div>
    </div>
  </div>
  {#if oncancel}<Button small onclick={oncancel}>Cancel</Button>{/if}
</div>

<style>
  .progress {
    display: flex;
    align-items: end;
    gap: var(--space-3);
  }
  .meter {
    flex: 1;
  }
  .track {
    overflow: hidden;
    border-radius: 2px;
    background: var(--border);
  }
  .bar {
    height: 4px;
    background: var(--accent);
  }
  .unknown {
    animation: sweep 1.2s ease-in-out infinite;
  }
  @keyframes sweep {
    from {
      transform: translateX(-100%);
    }
    to {
      transform: translateX(340%);
    }
  }
</style>
