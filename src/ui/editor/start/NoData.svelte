<script lang="ts">
  import Button from '../../controls/Button.svelte';
  import EmptyState from '../../controls/EmptyState.svelte';
  import { href } from '../../shell/router.svelte';
</script>

<EmptyState title="An index needs market data">
  Import some prices first, or bring the demo back in Settings.
  {#snippet actions()}<Button variant="primary" href={href(['data'])}>Import data</Button>{/snippet}
</EmptyState>
