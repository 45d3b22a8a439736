<script lang="ts">
  import type { ModelHolding } from '../../../engine/model/model';
  import { edit } from '../../app/edits';
  import { recordOf } from '../../app/library.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { setQuery } from '../../kit/routing/router.svelte';
  import { benchmarkAsked } from '../common/benchmarkParts';
  import BenchmarkPicker from './BenchmarkPicker.svelte';

  type Props = { indexId: string; inline?: boolean; hint?: string };

  let { indexId, ...field }: Props = $props();

  const index = $derived(recordOf('indices', indexId));

  function choose(benchmark: ModelHolding[]): void {
    if (index) edit('indices', index, { ...index, benchmark }).catch(toastError);
    setQuery({ benchmark: undefined }, { replace: true });
  }
</script>

{#if index}
  <BenchmarkPicker
    {...field}
    dataSetId={index.dataSetId}
    ownId={indexId}
    parts={benchmarkAsked() ?? index.benchmark}
    onchange={choose}
  />
{/if}
