<script lang="ts">
  import { themeRuleBook } from '../../../../engine/rules/themeRuleBook';
  import { capitalised } from '../../../../engine/text/capitalised';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { plural } from '../../../kit/format/number';
  import { splitList } from '../choices';
  import { createIndex } from '../../gallery/addIndex';

  let { dataSetId }: { dataSetId: string } = $props();

  let text = $state('');
  const keywords = $derived(splitList(text));
  const search = resource(() => engine.searchTheme(dataSetId, keywords));
  const vocabulary = resource(() => engine.vocabulary(dataSetId));

  function create(): void {
    const hasShareCounts = vocabulary.value?.facts.some(({ name }) => name === 'shares_outstanding') ?? false;
    void createIndex(dataSetId, themeRuleBook(`${capitalised(keywords[0])} theme`, keywords, hasShareCounts));
  }
</script>

<Card
  title="A theme"
  subtitle="Companies are ranked by how often their descriptions and imported texts mention it."
>
  <TextField
    label="Keywords and phrases"
    placeholder="robotics, automation, machine vision"
    hint="Separate them with commas. Case and plurals do not matter."
    bind:value={text}
  />
  {#if search.error}
    <Notice tone="error">{search.error.message}</Notice>
  {:else if search.value?.described === 0}
    <Notice tone="warning" title="This data set has no text to search">
      Add descriptions to its securities, or import a text file for each company, under Data.
    </Notice>
  {:else if search.value && keywords.length > 0}
    {@const { matches, best } = search.value}
    <p role="status">
      {matches === 0
        ? 'No company mentions these words.'
        : `${plural(matches, 'company mentions', 'companies mention')} them.`}
    </p>
    {#if matches > 0}
      <table class="table">
        <thead><tr><th>Company</th><th>First mention</th><th class="numeric">Score</th></tr></thead>
        <tbody>
          {#each best as { symbol, name, score, passage } (symbol)}
            <tr>
              <th scope="row">{name}</th>
              <td class="muted">{passage.before}<mark>{passage.match}</mark>{passage.after}</td>
              <td class="numeric">{score}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  {/if}
  <div>
    <Button
      variant="primary"
      disabled={keywords.length === 0 || !search.value?.matches || !vocabulary.value}
      onclick={create}
    >
      Create the index
    </Button>
  </div>
</Card>
