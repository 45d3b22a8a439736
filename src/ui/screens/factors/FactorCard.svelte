<script lang="ts">
  import type { FactorReport } from '../../../engine/factors/factorReport';
  import { recordOf } from '../../app/library.svelte';
  import Loaded from '../../app/Loaded.svelte';
  import type { Resource } from '../../app/resource.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import Select from '../../kit/controls/Select.svelte';
  import { formatDay, spellDates } from '../../kit/format/date';
  import { plural } from '../../kit/format/number';
  import { setQuery } from '../../kit/routing/router.svelte';
  import FactorFiles from './FactorFiles.svelte';
  import FactorTable from './FactorTable.svelte';

  interface Props {
    dataSetId: string;
    report: Resource<FactorReport>;
    /** What was regressed, such as "Gross total return in USD, before any fee". */
    basis: string;
    /** A further sentence of small print. */
    aside?: string;
    /** One for each fit. */
    colors?: readonly string[];
  }

  let { dataSetId, report, basis, aside, colors = ['var(--series-1)'] }: Props = $props();

  let isAdding = $state(false);

  const isDemo = $derived(recordOf('dataSets', dataSetId)?.demo);
  const { sets = [], fits = [], chosen } = $derived({ ...report.value });
  const subtitle = $derived.by(() => {
    if (fits.length === 0)
      return 'How much of the return came from the market, and from tilts such as size, value and momentum.';
    const { period, count } = fits[0];
    const returns = plural(count, `${chosen?.frequency} return`);
    return `${basis}, ${formatDay(period.from)} to ${formatDay(period.to)}: ${returns}`;
  });
  const ends = $derived(fits.flatMap(({ loadings }) => loadings.flatMap(({ low, high }) => [low, high])));
  const extent = $derived([Math.min(0, ...ends), Math.max(1, ...ends)] as const);
</script>

<Card title="Factor exposure" {subtitle}>
  {#snippet actions()}
    {#if chosen}
      <Select
        label="Factors"
        inline
        options={sets.map(({ id, label }) => ({ value: id, label }))}
        value={chosen.id}
        onchange={(factors) => setQuery({ factors }, { replace: true })}
      />
    {/if}
    {#if fits.length > 0 && !isDemo}
      <Button aria-expanded={isAdding} onclick={() => (isAdding = !isAdding)}>Add or update factors</Button>
    {/if}
  {/snippet}
  <Loaded from={report}>
    {#snippet children({ fault, notes })}
      {#if fault}<Notice tone="warning" title="No regression can be made">{spellDates(fault)}</Notice>{/if}
      {#if !isDemo && (isAdding || fits.length === 0)}<FactorFiles {dataSetId} />{/if}
      {#each fits as fit, at (at)}
        <div class="stack tight">
          {#if fits.length > 1}<h3>{fit.name}</h3>{/if}
          <p class="words">{fit.words}</p>
          <FactorTable {fit} {extent} color={colors[at]} />
        </div>
      {/each}
      {#if notes.length > 0}
        <Notice>
          {#each notes as note (note)}<p>{spellDates(note)}</p>{/each}
        </Notice>
      {/if}
      {#if fits.length > 0}
        <p class="small muted">
          Ordinary least squares, of returns above Treasury bills on {isDemo
            ? 'invented factors, made from the demo’s own stocks. With your own data, they are Kenneth French’s.'
            : `Kenneth French’s ${chosen?.region} factors, whichever markets the holdings are in.`} It describes
          this period, and is no forecast. {aside}
        </p>
      {/if}
    {/snippet}
  </Loaded>
</Card>

<style>
  .words {
    max-width: 60rem;
  }
</style>
