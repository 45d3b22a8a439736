<script lang="ts">
  import type { DataSet } from '../../../../store/records';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { href } from '../../../kit/routing/router.svelte';
  import KeywordRanking from '../../common/KeywordRanking.svelte';

  let { dataSet }: { dataSet: DataSet } = $props();

  let text = $state('');
  const keywords = $derived(text.split(/[,;]/).flatMap((each) => each.trim() || []));
  const search = resource(
    () => (keywords.length > 0 ? engine.searchTheme(dataSet.id, keywords) : undefined),
    {
      watch: ['dataSets'],
    },
  );
</script>

<Card title="Rank by keywords">
  <TextField
    label="Keywords and phrases"
    placeholder="cloud, artificial intelligence"
    hint="Separate them with commas. Each mention scores one."
    bind:value={text}
  />
  {#if search.error}
    <Notice tone="error">{search.error.message}</Notice>
  {:else if keywords.length > 0 && !search.value}
    <p class="muted" role="status">Searching…</p>
  {:else if search.value}
    <KeywordRanking search={search.value} />
    {#if search.value.companies.some(({ obstacle }) => !obstacle)}
      <div>
        <Button href={href(['indices', 'new'], { from: 'theme', data: dataSet.id, keywords: text })}>
          Make an index of this theme
        </Button>
      </div>
    {/if}
  {/if}
</Card>
