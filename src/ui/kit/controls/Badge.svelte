<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'neutral' | 'accent' | 'positive' | 'negative' | 'warning';
    children: Snippet;
  }

  let { tone = 'neutral', children }: Props = $props();
</script>

<span
  style:color={tone === 'neutral' ? 'var(--text-muted)' : `var(--${tone})`}
  style:background={tone === 'neutral' ? 'var(--surface-sunken)' : `var(--${tone}-soft)`}
>
  {@render children()}
</span>

<style>
  span {
    display: inline-block;
    padding: 1px 0.4375rem;
    border-radius: 4px;
    font-size: var(--text-xs);
    font-weight: 500;
    letter-spacing: normal;
    white-space: nowrap;
  }
</style>
