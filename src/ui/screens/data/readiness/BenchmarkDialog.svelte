<script lang="ts">
  import { engine } from '../../../app/engine';
  import TextField from '../../../kit/controls/TextField.svelte';
  import FormDialog from '../FormDialog.svelte';
  import TickerField from '../TickerField.svelte';
  import { undoable } from '../undoable';

  let { dataSetId, onclose }: { dataSetId: string; onclose: () => void } = $props();

  let symbol = $state('');
  let country = $state('US');

  function mark(): Promise<void> {
    const edit = engine.editSecurityCells(dataSetId, [
      { symbol, field: 'type', text: 'benchmark' },
      { symbol, field: 'domicile', text: country },
    ]);
    return undoable(`${symbol} is now a benchmark.`, edit);
  }
</script>

<FormDialog
  title="Pick a benchmark"
  action="Use it"
  ready={symbol !== '' && country.trim() !== ''}
  onsubmit={mark}
  {onclose}
>
  <p>
    Choose a broad market index or fund. If the data set has none, import its prices first. A benchmark is
    never a member of an index.
  </p>
  <TickerField {dataSetId} bind:value={symbol} />
  <TextField label="For companies domiciled in" bind:value={country} />
</FormDialog>
