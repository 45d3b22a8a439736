<script lang="ts">
  import { canKeepFile } from '../../app/keptFile.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import { route, setQuery } from '../../kit/routing/router.svelte';
  import AboutCard from './AboutCard.svelte';
  import BackupDialog from './backup/BackupDialog.svelte';
  import DemoCard from './DemoCard.svelte';
  import FirmCard from './FirmCard.svelte';
  import HistoryCard from './backup/HistoryCard.svelte';
  import KeptFileDialog from './backup/KeptFileDialog.svelte';
  import LicensesDialog from './LicensesDialog.svelte';
  import MeetingPackDialog from './MeetingPackDialog.svelte';
  import OfflineCard from './OfflineCard.svelte';
  import PreferencesCard from './PreferencesCard.svelte';
  import RestoreDialog from './backup/RestoreDialog.svelte';
  import StorageCard from './backup/StorageCard.svelte';
  import WithholdingCard from './WithholdingCard.svelte';

  function onclose(): void {
    setQuery(Object.fromEntries([...route.query.keys()].map((key) => [key, undefined])), { replace: true });
  }
</script>

<PageHeader title="Settings" />

<div class="columns">
  <StorageCard />
  <HistoryCard />
  <FirmCard />
  <WithholdingCard />
  <PreferencesCard />
  <OfflineCard />
  <DemoCard />
  <AboutCard />
</div>

{#if route.query.has('backup')}
  <BackupDialog {onclose} />
{:else if route.query.has('restore')}
  <RestoreDialog {onclose} />
{:else if route.query.has('automatic') && canKeepFile()}
  <KeptFileDialog {onclose} />
{:else if route.query.has('pack')}
  <MeetingPackDialog {onclose} />
{:else if route.query.has('licenses')}
  <LicensesDialog {onclose} />
{/if}
