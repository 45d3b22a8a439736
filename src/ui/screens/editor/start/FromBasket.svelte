<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import { isWhole, totalWeight } from '../../../../engine/model/model';
  import { readModelText } from '../../../../engine/model/readModelText';
  import { shortList } from '../../../../engine/text/lists';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { plural } from '../../../kit/format/number';
  import { href } from '../../../kit/routing/router.svelte';
  import { pickFile } from '../pickFile';
  import { createIndex } from '../../gallery/addIndex';
  import { importDropped } from '../../data/import/importDropped';

  let { dataSetId }: { dataSetId: string } = $props();

  let text = $state('');
  let file = $state.raw<File>();
  const source = $derived(
    file ? { name: file.name, content: file } : text.trim() && { name: 'My list', content: text },
  );
  const basket = resource(() => (source ? engine.basketDraft(dataSetId, source) : undefined));

  const isMix = $derived(isWhole(totalWeight(readModelText(text).map(({ weight = 0 }) => ({ weight })))));

  async function choose(): Promise<void> {
    file = (await pickFile('.csv,.tsv,.txt,.xlsx,.xml')) ?? file;
    if (file) text = '';
  }
</script>

<Card
  title="Tickers or a fund’s holdings"
  subtitle="A list is weighted equally. A file’s own weights are kept, and reset each quarter."
>
  <TextField
    label="Tickers"
    multiline
    hint="Type or paste them, with a weight beside each if you like."
    bind:value={text}
    oninput={() => (file = undefined)}
  />
  <div class="row">
    <Button icon={Upload} onclick={choose}>Choose a holdings file</Button>
    {#if file}<span class="muted">{file.name}</span>{/if}
  </div>
  {#if basket.error}
    <Notice tone="error">{basket.error.message}</Notice>
  {:else if basket.value}
    {@const { priced, unpriced, warnings } = basket.value}
    <Notice
      tone={unpriced.length > 0 ? 'warning' : 'success'}
      title="{plural(priced, 'ticker has', 'tickers have')} prices in this data set"
    >
      {#if unpriced.length > 0}<p>
          Left out until their prices are imported: {shortList(unpriced, 12)}.
        </p>{/if}
      {#each warnings as warning, position (position)}<p>{warning}</p>{/each}
    </Notice>
  {/if}
  {#if file && basket.value?.fund}
    {@const holdings = file}
    <Notice tone="warning" title="These are the holdings of {basket.value.fund} on one day">
      Resetting to one day’s weights each quarter flatters the past. To see what the fund did, follow it
      instead.
      {#snippet actions()}<Button small onclick={() => importDropped([holdings])}>
          Follow the fund
        </Button>{/snippet}
    </Notice>
  {/if}
  {#if isMix}
    <Notice title="This looks like a model">
      A model keeps its cash and starts when all its holdings have prices. An index does neither.
      {#snippet actions()}<Button
          small
          href={href(['indices', 'new'], { from: 'model', data: dataSetId, holdings: text })}
        >
          Make it a model
        </Button>{/snippet}
    </Notice>
  {/if}
  <div>
    <Button
      variant="primary"
      disabled={!basket.value || basket.loading}
      onclick={() => basket.value && createIndex(dataSetId, basket.value.book)}
    >
      Create the index
    </Button>
  </div>
</Card>
