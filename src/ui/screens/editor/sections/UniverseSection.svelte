<script lang="ts">
  import type { RuleBook } from '../../../../engine/rules/ruleBook';
  import Card from '../../../kit/controls/Card.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { factOptions, optionsOf, splitList, symbolOptions } from '../choices';
  import { getEditing } from '../editing';
  import ChipList from '../fields/ChipList.svelte';
  import Line from '../fields/Line.svelte';

  const editing = getEditing();
  const { draft } = editing;
  const book = $derived(draft.book);

  const UNIVERSES = optionsOf({
    all: 'Every security in the data set',
    members: 'The data set’s members, if listed',
    list: 'A list of tickers',
  });

  function startFrom(kind: RuleBook['universe']['kind']): void {
    book.universe = kind === 'list' ? { kind, symbols: [] } : { kind };
  }
</script>

<Card title="Universe" subtitle="The securities from which each review starts.">
  <Line>
    <Select label="Start from" options={UNIVERSES} value={book.universe.kind} onchange={startFrom} />
    {#if book.universe.kind === 'list'}
      <ChipList
        label="Tickers"
        bind:values={book.universe.symbols}
        options={symbolOptions(editing.vocabulary)}
        error={draft.errorAt('universe')}
      />
    {/if}
  </Line>
  <Checkbox
    label="Score companies on a theme"
    hint="Screens, ranks and weights can then use the theme score."
    checked={book.theme !== undefined}
    onchange={(isOn) => (book.theme = isOn ? { keywords: [] } : undefined)}
  />
  {#if book.theme}
    {@const theme = book.theme}
    <TextField
      label="Keywords and phrases"
      hint="Separate them with commas. Each mention in a company’s description or texts scores one."
      multiline
      rows={4}
      value={theme.keywords.join(', ')}
      onchange={(text) => (theme.keywords = splitList(text))}
    />
    <Line>
      <Select
        label="Use a fact instead, where the data has it"
        options={[
          { value: '', label: 'No, always count keywords' },
          ...factOptions(editing.vocabulary, ['number'], theme.fact),
        ]}
        value={theme.fact ?? ''}
        onchange={(fact) => (theme.fact = fact || undefined)}
      />
    </Line>
  {:else if draft.errorAt('theme')}
    <p class="small negative" role="alert">A rule uses the theme score, so the theme is needed.</p>
  {/if}
</Card>
