<script lang="ts">
  import Button from '../../../kit/controls/Button.svelte';
  import EmptyState from '../../../kit/controls/EmptyState.svelte';
  import { href } from '../../../kit/routing/router.svelte';
</script>

<EmptyState title="An index needs market data">
  Import some prices first, or bring the demo back in Settings.
  {#snippet actions()}<Button variant="primary" href={href(['data'])}>Import data</Button>{/snippet}
</EmptyState>
