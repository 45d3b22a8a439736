<script lang="ts">
  import Button from '../kit/controls/Button.svelte';
  import PageHeader from '../kit/controls/PageHeader.svelte';

  let { what = 'page' }: { what?: string } = $props();
</script>

<PageHeader title="There is no such {what}" />
<p class="muted">It may have been deleted, or the link may have been made in another browser.</p>
<div><Button href="#/indices">Go to the indices</Button></div>
