<script lang="ts">
  import { engine } from '../../app/engine';
  import Loaded from '../../app/Loaded.svelte';
  import { resource } from '../../app/resource.svelte';
  import ModelForm from './ModelForm.svelte';

  type Props = { dataSetId: string; title?: string; subtitle?: string };

  let { dataSetId, ...words }: Props = $props();

  const offered = resource(() => engine.offeredFunds(dataSetId), { watch: [] });
</script>

<Loaded from={offered}>
  {#snippet children(tickers)}<ModelForm {dataSetId} offered={tickers} {...words} />{/snippet}
</Loaded>
