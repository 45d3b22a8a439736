<script lang="ts">
  import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import Loaded from '../../../app/Loaded.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import { clientStory } from '../story/clientStory.svelte';
  import CostsTables from '../story/CostsTables.svelte';
  import FeeField from '../story/FeeField.svelte';
  import { costsNotes, projectionNotes } from '../story/footnotes';
  import Footnotes from '../story/Footnotes.svelte';
  import ProjectionChart from '../story/ProjectionChart.svelte';
  import ProjectionForm from '../story/ProjectionForm.svelte';
  import ProjectionTable from '../story/ProjectionTable.svelte';
  import TogetherNotice from './TogetherNotice.svelte';

  let { portfolio }: { portfolio: Portfolio } = $props();

  const loaded = clientStory(() => portfolio.id);
</script>

<Loaded from={loaded}>
  {#snippet children(told)}
    <div class="with-panel">
      <div class="stack">
        <TogetherNotice story={told.story} />
        <Card>
          <ProjectionChart {told} height={340} />
          <ProjectionTable {told} />
          <Footnotes notes={projectionNotes(told)} />
        </Card>
        <Card title="What it costs" subtitle="Funds’ expenses can be typed under Holdings.">
          <CostsTables story={told.story} />
          <Footnotes notes={costsNotes(told.story)} />
        </Card>
      </div>
      <Card title="The plan"><FeeField portfolio={told.portfolio} /><ProjectionForm {told} /></Card>
    </div>
  {/snippet}
</Loaded>
