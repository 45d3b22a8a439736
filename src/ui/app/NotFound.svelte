<script lang="ts">
  import Button from '../kit/controls/Button.svelte';
  import PageHeader from '../kit/controls/PageHeader.svelte';
  import { route } from '../kit/routing/router.svelte';

  let { what = 'page' }: { what?: string } = $props();

  const place = $derived(route.path[0] === 'portfolios' ? 'portfolios' : 'indices');
</script>

<PageHeader title="There is no such {what}" />
<p class="muted">It may have been deleted, or the link may have been made in another browser.</p>
<div class="row tight">
  <Button href="#/{place}">Go to the {place}</Button>
  <Button variant="ghost" href="#/settings">Look in the history</Button>
  <Button variant="ghost" href="#/settings?restore">Restore a backup</Button>
</div>
