<script lang="ts">
  import { version } from '../../../../package.json';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import { route, setQuery } from '../../kit/routing/router.svelte';
  import BackupDialog from './BackupDialog.svelte';
  import DemoCard from './DemoCard.svelte';
  import FirmCard from './FirmCard.svelte';
  import OfflineCard from './OfflineCard.svelte';
  import PreferencesCard from './PreferencesCard.svelte';
  import RestoreDialog from './RestoreDialog.svelte';
  import StorageCard from './StorageCard.svelte';
  import WithholdingCard from './WithholdingCard.svelte';

  function onclose(): void {
    setQuery({ backup: undefined, restore: undefined }, { replace: true });
  }
</script>

<PageHeader title="Settings">
  {#snippet meta()}Indexwright {version}{/snippet}
</PageHeader>

<div class="columns">
  <StorageCard />
  <PreferencesCard />
  <FirmCard />
  <WithholdingCard />
  <OfflineCard />
  <DemoCard />
</div>

{#if route.query.has('backup')}
  <BackupDialog {onclose} />
{:else if route.query.has('restore')}
  <RestoreDialog {onclose} />
{/if}
