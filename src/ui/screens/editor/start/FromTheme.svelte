<script lang="ts">
  import { themeRuleBook } from '../../../../engine/rules/themeRuleBook';
  import { capitalised } from '../../../../engine/text/capitalised';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { route } from '../../../kit/routing/router.svelte';
  import KeywordRanking from '../../common/KeywordRanking.svelte';
  import { splitList } from '../choices';
  import { createIndex } from '../../gallery/addIndex';

  let { dataSetId }: { dataSetId: string } = $props();

  let text = $state(route.query.get('keywords') ?? '');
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
  {:else if search.value?.searched === 0}
    <Notice tone="warning" title="This data set has no text to search">
      Under Data, import companies’ annual reports (the 10-K as HTML, free at sec.gov) or a text file for
      each.
    </Notice>
  {:else if search.value && keywords.length > 0}
    <KeywordRanking search={search.value} />
  {/if}
  <div>
    <Button
      variant="primary"
      disabled={keywords.length === 0 ||
        !search.value?.companies.some(({ obstacle }) => !obstacle) ||
        !vocabulary.value}
      onclick={create}
    >
      Create the index
    </Button>
  </div>
</Card>
