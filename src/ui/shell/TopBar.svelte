<script lang="ts">
  import Help from '@lucide/svelte/icons/circle-question-mark';
  import Search from '@lucide/svelte/icons/search';
  import Settings from '@lucide/svelte/icons/settings';
  import Lazy from '../app/Lazy.svelte';
  import { helpHref } from '../kit/routing/helpHref';
  import { route } from '../kit/routing/router.svelte';

  const PLACES = { indices: 'Indices', portfolios: 'Portfolios', data: 'Data' };

  const place = $derived(
    ['compare', 'rulebook', undefined].includes(route.path[0]) ? 'indices' : route.path[0],
  );
  const current = (name: string): 'page' | undefined => (name === place ? 'page' : undefined);

  let searching = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.altKey ||
      event.shiftKey ||
      event.key.toLowerCase() !== 'k'
    )
      return;
    event.preventDefault();
    // Another dialog may hold work that leaving the screen would lose.
    searching = !document.querySelector('dialog[open]');
  }
</script>

<svelte:window {onkeydown} />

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
    <button
      type="button"
      aria-label="Search"
      aria-keyshortcuts="Control+K Meta+K"
      onclick={() => (searching = true)}
    >
      <Search size={16} aria-hidden="true" /><span>Search</span>
      <kbd aria-hidden="true">{navigator.userAgent.includes('Mac') ? '⌘K' : 'Ctrl K'}</kbd>
    </button>
    <a href={helpHref()} aria-label="Help" aria-current={current('manual')}>
      <Help size={16} aria-hidden="true" /><span>Help</span>
    </a>
    <a href="#/settings" aria-label="Settings" aria-current={current('settings')}>
      <Settings size={16} aria-hidden="true" /><span>Settings</span>
    </a>
  </nav>
</header>
{#if searching}
  <Lazy load={() => import('./search/SearchBox.svelte')} props={{ onclose: () => (searching = false) }} />
{/if}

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
  a,
  button {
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
  a:hover,
  button:hover {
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
  button {
    margin: 0 var(--space-2) 0 auto;
    border: 1px solid var(--border);
    background: var(--canvas);
    font-weight: 400;
  }
  kbd {
    margin-left: 3rem;
    font: inherit;
    font-size: var(--text-xs);
  }
  @media (max-width: 56rem), (hover: none) {
    kbd {
      display: none;
    }
  }
  @media (max-width: 46rem) {
    span {
      display: none;
    }
    nav {
      gap: 0;
    }
    a,
    button {
      padding: 0 var(--space-2);
    }
    button {
      margin-right: 0;
      border: 0;
      background: none;
    }
    .brand {
      margin-right: var(--space-2);
    }
  }
  @media (max-width: 23rem) {
    .brand {
      display: none;
    }
  }
</style>
