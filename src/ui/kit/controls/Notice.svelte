<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const TONES = {
    info: { icon: Info, color: 'accent' },
    success: { icon: CircleCheck, color: 'positive' },
    warning: { icon: TriangleAlert, color: 'warning' },
    error: { icon: CircleAlert, color: 'negative' },
  };

  interface Props {
    tone?: keyof typeof TONES;
    title?: string;
    actions?: Snippet;
    children?: Snippet;
  }

  let { tone = 'info', title, actions, children }: Props = $props();

  const { icon: Icon, color } = $derived(TONES[tone]);
</script>

<div
  class="notice"
  class:acting={actions}
  role={tone === 'error' ? 'alert' : undefined}
  style:--tone="var(--{color})"
  style:background="var(--{color}-soft)"
>
  <Icon size={16} aria-hidden="true" />
  <div class="content row spread">
    <div class="words">
      {#if title}<p><strong>{title}</strong></p>{/if}
      {@render children?.()}
    </div>
    {#if actions}<div class="row tight no-print">{@render actions()}</div>{/if}
  </div>
</div>

<style>
  .notice {
    display: flex;
    gap: 0.625rem;
    padding: 0.625rem var(--space-3);
    border: 1px solid color-mix(in srgb, var(--tone) 22%, transparent);
    border-radius: 8px;
    font-size: var(--text-sm);
  }
  .notice.acting {
    align-items: center;
    padding-block: 0.375rem;
  }
  .notice:not(.acting) > :global(svg) {
    margin-top: 2px;
  }
  .notice > :global(svg) {
    color: var(--tone);
  }
  .content {
    flex: 1;
    min-width: 0;
  }
  .words {
    flex: 1 1 16rem;

    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
