<script lang="ts">
  import { tick } from 'svelte';
  import pages from 'virtual:manual';
  import { recordOf } from '../../app/library.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import { href, navigate, route } from '../../kit/routing/router.svelte';
  import Article from './Article.svelte';
  import PageList from './PageList.svelte';
  import { topicOf } from './topicOf';

  let { path }: { path: string[] } = $props();

  const groups = [...new Set(pages.map(({ group }) => group))].map((name) => ({
    name,
    pages: pages.filter(({ group }) => group === name),
  }));

  /** The screen whose Help led here. */
  let origin = $state<string>();

  const [slug, section] = $derived(path);
  const page = $derived(pages.find((other) => other.slug === slug));
  const asked = $derived(route.query.get('for'));

  $effect(() => {
    if (asked === null) return;
    origin = asked.startsWith('#/') ? asked : undefined;
    const topic = topicOf(asked, (id) => recordOf('indices', id)?.model !== undefined);
    navigate(href(['manual', ...topic]), { replace: true });
  });

  $effect(() => {
    const id = `manual-${page ? (section ?? '') : ''}`;
    void tick().then(() => {
      const heading = document.getElementById(id);
      heading?.focus({ preventScroll: true });
      if (heading && section) heading.scrollIntoView();
      else scrollTo(0, 0);
    });
  });
</script>

{#if page}
  <div class="reading">
    <PageList {groups} {page} {origin} />
    <Article {page} />
  </div>
{:else if asked === null}
  <PageHeader title="Manual">
    {#snippet meta()}Start with a walk-through. Search looks through every page.{/snippet}
  </PageHeader>
  {#if slug}<Notice tone="warning">The manual has no page “{slug}”.</Notice>{/if}
  <div class="groups">
    {#each groups as group (group.name)}
      <Card title={group.name}>
        <dl class="stack tight">
          {#each group.pages as { slug, title, covers } (slug)}
            <div>
              <dt><a class="link" href={href(['manual', slug])}>{title}</a></dt>
              <dd class="muted">{covers}</dd>
            </div>
          {/each}
        </dl>
      </Card>
    {/each}
  </div>
{/if}

<style>
  .reading {
    display: grid;
    grid-template-columns: 14rem minmax(0, 58rem);
    align-items: start;
    justify-content: center;
    gap: var(--space-5);
  }
  .groups {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, max(20rem, 30%)), 1fr));
    gap: var(--space-4);
  }
  dt {
    font-weight: 500;
  }
  @media (max-width: 60rem), print {
    .reading {
      display: contents;
    }
  }
</style>
