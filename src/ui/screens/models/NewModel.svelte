<script lang="ts">
  import { engine } from '../../app/engine';
  import Loaded from '../../app/Loaded.svelte';
  import { resource } from '../../app/resource.svelte';
  import { route } from '../../kit/routing/router.svelte';
  import ModelForm from './ModelForm.svelte';
  import { rowsInText } from './rows';

  type Props = { dataSetId: string; title?: string; subtitle?: string };

  let { dataSetId, ...words }: Props = $props();

  const written = route.query.get('holdings');
  const offered = resource(() => engine.offeredFunds(dataSetId), { watch: [] });
</script>

<Loaded from={offered}>
  {#snippet children(tickers)}<ModelForm
      {dataSetId}
      offered={written ? rowsInText(written, dataSetId) : tickers.map((label) => ({ label, percent: '' }))}
      {...words}
    />{/snippet}
</Loaded>
