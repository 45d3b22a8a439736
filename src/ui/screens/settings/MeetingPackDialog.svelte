<script lang="ts">
  import { untrack } from 'svelte';
  import { isoDate } from '../../../engine/calendar/day';
  import { packContents, type PackChoice } from '../../../store/packContents';
  import { engine } from '../../app/engine';
  import { library } from '../../app/library.svelte';
  import { singleFileSource } from '../../app/ownPage';
  import Checkbox from '../../kit/controls/Checkbox.svelte';
  import { download } from '../../kit/controls/download';
  import Notice from '../../kit/controls/Notice.svelte';
  import { toast } from '../../kit/controls/toast.svelte';
  import { localDay } from '../../app/clock';
  import { Job } from './Job.svelte';
  import JobDialog from './JobDialog.svelte';

  interface Props {
    /** Ticked at first. */
    indexIds?: readonly string[];
    /** The only portfolio to offer, so that no other client's name is shown. It is not ticked. */
    portfolioId?: string;
    onclose: () => void;
  }

  let { indexIds = [], portfolioId, onclose }: Props = $props();

  type Kind = keyof PackChoice;

  const job = new Job();

  let choice = $state.raw<PackChoice>({ indices: untrack(() => indexIds), scenarios: [], portfolios: [] });

  const contents = $derived(packContents(library, choice));
  const portfolios = $derived(library.portfolios.filter(({ id }) => !portfolioId || id === portfolioId));
  const empty = $derived(contents.indices.length + contents.portfolios.length === 0);

  function tick(kind: Kind, id: string, ticked: boolean): void {
    const others = choice[kind].filter((other) => other !== id);
    choice = { ...choice, [kind]: ticked ? [...others, id] : others };
  }

  function save(): void {
    void job.run(async (onProgress) => {
      const file = await engine.meetingPackFile(await singleFileSource(), choice, onProgress);
      onProgress(1);
      download(`Meeting pack ${isoDate(localDay())}.html`, file);
      toast('The meeting pack is in your downloads. It opens with a double-click.');
      onclose();
    });
  }
</script>

{#snippet option(kind: Kind, id: string, label: string)}
  {@const included = contents[kind].some((record) => record.id === id)}
  {@const needed = included && !choice[kind].includes(id)}
  <Checkbox
    {label}
    checked={included}
    disabled={needed}
    hint={needed ? 'Needed by something else that is ticked' : undefined}
    onchange={(ticked) => tick(kind, id, ticked)}
  />
{/snippet}

<JobDialog
  title="Save a meeting pack"
  {job}
  action="Save meeting pack"
  doing="Making the meeting pack"
  disabled={empty}
  onsubmit={save}
  {onclose}
>
  <p>
    One HTML file with the app and what you tick. It works on any computer, with no network, sliders included.
  </p>
  <fieldset class="stack tight">
    <legend>Indices and their scenarios</legend>
    {#each library.indices as index (index.id)}
      {@render option('indices', index.id, index.book.name)}
      {#each library.scenarios.filter(({ indexId }) => indexId === index.id) as scenario (scenario.id)}
        <div class="scenario">{@render option('scenarios', scenario.id, scenario.name)}</div>
      {/each}
    {:else}
      <p class="muted">There are no indices yet.</p>
    {/each}
  </fieldset>
  {#if portfolios.length > 0}
    <fieldset class="stack tight">
      <legend>Clients’ portfolios</legend>
      {#each portfolios as { id, name } (id)}{@render option('portfolios', id, name)}{/each}
    </fieldset>
  {/if}
  {#if contents.portfolios.length > 0}
    <Notice tone="warning">Anyone who has the file can read the portfolios in it.</Notice>
  {/if}
  {#if contents.dataSets.length > 0}
    <p class="muted small">
      It will hold all the market data of: {contents.dataSets.map(({ name }) => name).join(', ')}.
    </p>
  {/if}
</JobDialog>

<style>
  legend {
    margin-bottom: var(--space-2);
    padding: 0;
    font-weight: 600;
  }
  .scenario {
    margin-left: var(--space-5);
  }
</style>
