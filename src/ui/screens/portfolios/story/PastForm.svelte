<script lang="ts">
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import Combobox from '../../../kit/controls/Combobox.svelte';
  import { editMeeting, type Told } from './clientStory.svelte';

  let { told }: { told: Told } = $props();

  const TARGETS = '$TARGET';

  const { story, portfolio, meeting } = $derived(told);
  const dataSetId = $derived(portfolio.dataSetId);
  const choices = resource(() => (dataSetId ? engine.accountBenchmarks(dataSetId) : undefined), {
    watch: ['dataSets'],
  });
  const saved = $derived(meeting.benchmark === undefined ? story.past?.benchmark?.name : undefined);
</script>

{#if choices.value}
  <Combobox
    label="Benchmark"
    hint="Also what a shock of the market is measured against."
    options={[
      {
        value: TARGETS,
        label: saved ?? (meeting.benchmark ? 'The target’s own' : 'None'),
        detail: saved && 'The target’s own',
      },
      ...choices.value,
    ]}
    value={meeting.benchmark ?? TARGETS}
    onchange={(value) => editMeeting(portfolio, { benchmark: value === TARGETS ? undefined : value })}
  />
{/if}
{#if story.past?.extendable || meeting.standIns}
  <Checkbox
    label="Go further back with stand-ins"
    hint="A fund of the same asset class takes a young holding’s place, and the page says so."
    checked={meeting.standIns ?? false}
    onchange={(standIns) => editMeeting(portfolio, { standIns })}
  />
{/if}
