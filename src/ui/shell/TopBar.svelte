<script lang="ts">
  import Settings from '@lucide/svelte/icons/settings';
  import { route } from '../kit/routing/router.svelte';

  const PLACES = { indices: 'Indices', portfolios: 'Portfolios', data: 'Data' };

  const place = $derived(
    ['compare', 'rulebook', undefined].includes(route.path[0]) ? 'indices' : route.path[0],
  );
  const current = (name: string): 'page' | undefined => (name === place ? 'page' : undefined);
</script>

<header class="no-print">
  <nav aria-label="Main">
    <a class="brand" href="#/indices" aria-label="Indexwright">
      <svg viewBox="0 0 24 24" width="24" height="24" aria-hidden="true">
        <rect width="24" height="24" rx="6" />
        <path d="M5.5 16.5l4.5-5 3 2.5 5.5-7" />
      </svg>
      <span>Indexwright</span>
    </a>
    {#each Object.entries(PLACES) as [name, label] (name)}
      <a href="#/{name}" aria-current={current(name)}>{label}</a>
    {/each}
    <a class="settings" href="#/settings" aria-label="Settings" aria-current={current('settings')}>
      <Settings size={16} aria-hidden="true" /><span>Settings</span>
    </a>
  </nav>
</header>

<style>
  header {
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  nav {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    max-width: var(--page-width);
    height: 3.25rem;
    margin: auto;
    padding: 0 var(--page-margin);
  }
  a {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: var(--control-height);
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 500;
    text-decoration: none;
  }
  a:hover {
    color: var(--text);
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .brand {
    margin-right: var(--space-5);
    padding: 0;
    color: var(--text);
    font-size: var(--text-lg);
    font-weight: 650;
    letter-spacing: -0.02em;
  }
  rect {
    fill: var(--accent);
  }
  path {
    fill: none;
    stroke: var(--on-accent);
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 2;
  }
  .settings {
    margin-left: auto;
  }
  @media (max-width: 40rem) {
    span {
      display: none;
    }
    a {
      padding: 0 var(--space-2);
    }
    .brand {
      margin-right: var(--space-2);
    }
  }
</style>
