<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import Button from '../../kit/controls/Button.svelte';
  import { href } from '../../kit/routing/href';
  import type { ManualPage } from './manualPage';

  interface Props {
    groups: readonly { name: string; pages: readonly ManualPage[] }[];
    page: ManualPage;
    /** The address of the screen to go back to. */
    origin?: string;
  }

  let { groups, page, origin }: Props = $props();
</script>

<nav class="no-print" aria-label="Manual">
  <div class="row tight">
    {#if origin}<Button small icon={ChevronLeft} href={origin}>Back</Button>{/if}
    <Button small href="#/manual">Contents</Button>
  </div>
  {#each groups as { name, pages } (name)}
    <div class="group" role="group" aria-label={name}>
      <p class="small muted">{name}</p>
      {#each pages as { slug, title } (slug)}
        <a href={href(['manual', slug])} aria-current={slug === page.slug ? 'page' : undefined}>{title}</a>
      {/each}
    </div>
  {/each}
</nav>

<style>
  nav {
    position: sticky;
    top: 0;
    max-height: 100vh;
    padding: var(--space-2) var(--space-1);
    overflow-y: auto;
    scrollbar-width: thin;
  }
  p {
    padding: var(--space-3) var(--space-2) 2px;
    font-weight: 600;
  }
  a {
    display: block;
    padding: 3px var(--space-2);
    border-radius: var(--radius);
    color: var(--text);
    font-size: var(--text-sm);
    text-decoration: none;
  }
  a:hover,
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  @media (max-width: 60rem) {
    nav {
      z-index: 1;
      margin-block: calc(-1 * var(--space-2));
      background: var(--canvas);
    }
    .group {
      display: none;
    }
  }
</style>
