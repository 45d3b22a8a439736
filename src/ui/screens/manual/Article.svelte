<script lang="ts">
  import { href } from '../../kit/routing/href';
  import type { ManualPage } from './manualPage';

  let { page }: { page: ManualPage } = $props();

  const LISTED_FROM = 5;

  const parts = $derived(page.sections.filter(({ depth }) => depth === 2));
</script>

<svelte:head><title>{page.title} · Indexwright</title></svelte:head>

<article>
  {#each page.sections as { id, title, depth, html } (`${page.slug}/${id}`)}
    <svelte:element this={`h${depth}`} id="manual-{id}" tabindex="-1">{title}</svelte:element>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- made from docs/ by the build, and never from a user's text -->
    {@html html}
    {#if depth === 1 && parts.length >= LISTED_FROM}
      <nav class="row no-print" aria-label="On this page">
        {#each parts as part (part.id)}
          <a class="link" href={href(['manual', page.slug, part.id])}>{part.title}</a>
        {/each}
      </nav>
    {/if}
  {/each}
</article>

<style>
  article {
    padding: clamp(1rem, 3vw, 2.5rem);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    font-size: 0.9375rem;
    line-height: 1.6;
  }
  nav.row {
    gap: var(--space-1) var(--space-4);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-size: var(--text-md);
  }
  article :global {
    > * + * {
      margin-block: var(--space-3) 0;
    }
    > :is(p, ul, ol) {
      max-width: 46rem;
    }
    :is(h1, h2, h3) {
      outline: none;
      scroll-margin-top: 3.5rem;
      break-after: avoid;
    }
    h2 {
      margin-top: 2.25rem;
      font-size: var(--text-xl);
    }
    h3 {
      margin-top: var(--space-5);
      font-size: var(--text-lg);
    }
    li + li {
      margin-top: 0.375rem;
    }
    code {
      font-family: ui-monospace, monospace;
      font-size: 0.9em;
    }
    :not(pre) > code {
      padding: 0.1em 0.3em;
      border-radius: 4px;
      background: var(--surface-sunken);
      overflow-wrap: break-word;
    }
    pre {
      padding: var(--space-3) var(--space-4);
      overflow-x: auto;
      border-radius: var(--radius);
      background: var(--surface-sunken);
    }
    table {
      display: block;
      overflow-x: auto;
      border-collapse: collapse;
      font-size: var(--text-md);
      line-height: 1.5;
    }
    :is(th, td) {
      padding: var(--space-2) var(--space-4) var(--space-2) 0;
      border-bottom: 1px solid var(--border);
      text-align: left;
      vertical-align: top;
    }
    th {
      border-bottom-color: var(--border-strong);
      color: var(--text-muted);
      font-size: var(--text-xs);
      font-weight: 500;
    }
    td:first-child {
      font-weight: 500;
    }
    td:last-child {
      padding-right: 0;
    }
  }
  @media print {
    article {
      padding: 0;
      border: 0;
    }
  }
</style>
