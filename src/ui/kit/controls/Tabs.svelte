<script lang="ts">
  interface Props {
    label: string;
    /** Each tab is a link, so that it has a URL and Back works. */
    tabs: readonly { href: string; label: string; current: boolean; count?: number }[];
  }

  let { label, tabs }: Props = $props();
</script>

<nav class="no-print" aria-label={label}>
  {#each tabs as tab (tab.label)}
    <a href={tab.href} aria-current={tab.current ? 'page' : undefined}>
      {tab.label}
      {#if tab.count !== undefined}<span class="small numeric">{tab.count}</span>{/if}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    gap: clamp(0.75rem, 3.4vw, var(--space-5));
    overflow-x: auto;
    box-shadow: inset 0 -1px var(--border-strong);
  }
  a {
    padding: var(--space-2) 0;
    border-bottom: 2px solid transparent;
    outline-offset: -2px;
    color: var(--text-muted);
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
  }
  a:hover,
  a[aria-current] {
    color: var(--text);
  }
  a[aria-current] {
    border-color: var(--accent);
  }
  span {
    padding: 1px 0.375rem;
    border-radius: 1em;
    background: var(--border);
    color: var(--text);
  }
</style>
