<script lang="ts">
  import type { Selected } from '../../../workers/comparison';
  import { engine } from '../app/engine';
  import { library, recordOf } from '../app/library.svelte';
  import { resource } from '../app/resource.svelte';
  import Chip from '../controls/Chip.svelte';
  import Combobox from '../controls/Combobox.svelte';
  import { setQuery } from '../shell/router.svelte';
  import { keyOf, KIND_NAMES, MOST_COMPARED, selectionQuery } from './selection';

  interface Props {
    picks: readonly Selected[];
    /** Those whose securities are offered as benchmarks. */
    dataSetIds: readonly string[];
  }

  let { picks, dataSetIds }: Props = $props();

  interface Candidate extends Selected {
    label: string;
    detail?: string;
  }

  const securities = resource(
    async () => {
      const lists = dataSetIds.map(async (dataSetId) =>
        (await engine.comparableSecurities(dataSetId)).map(({ value, label, detail }): Candidate => ({
          kind: 'benchmarks',
          id: `${dataSetId}:${value}`,
          label,
          detail,
        })),
      );
      return (await Promise.all(lists)).flat();
    },
    { watch: ['dataSets'] },
  );

  const candidates: Candidate[] = $derived([
    ...library.indices.map(({ id, book }) => ({ kind: 'indices' as const, id, label: book.name })),
    ...library.scenarios.map(({ id, name, indexId }) => ({
      kind: 'scenarios' as const,
      id,
      label: name,
      detail: recordOf('indices', indexId)?.book.name,
    })),
    ...library.portfolios.map(({ id, name }) => ({ kind: 'portfolios' as const, id, label: name })),
    ...(securities.value ?? []),
  ]);
  const byKey = $derived(new Map(candidates.map((candidate) => [keyOf(candidate), candidate])));
  const options = $derived.by(() => {
    const taken = picks.map(keyOf);
    return [...byKey]
      .filter(([key]) => !taken.includes(key))
      .map(([value, { kind, label, detail }]) => ({
        value,
        label,
        detail: detail ? `${KIND_NAMES[kind]} · ${detail}` : KIND_NAMES[kind],
      }));
  });
  const full = $derived(picks.length >= MOST_COMPARED);

  function nameOf(pick: Selected): string {
    const unknown =
      pick.kind === 'benchmarks' ? pick.id.replace(/^[^:]*:/, '') : `${KIND_NAMES[pick.kind]} not found`;
    return byKey.get(keyOf(pick))?.label ?? unknown;
  }

  function add(key: string): void {
    const chosen = byKey.get(key);
    if (chosen) setQuery(selectionQuery([...picks, chosen]));
  }
</script>

<div class="picker">
  <Combobox
    label="Add an index, scenario, portfolio or benchmark"
    hint={full ? 'Eight is the most. Remove one to add another.' : undefined}
    disabled={full}
    clearOnPick
    {options}
    onchange={add}
  />
</div>
{#if picks.length > 0}
  <ul class="row tight" aria-label="Compared">
    {#each picks as pick (keyOf(pick))}
      <li>
        <Chip
          label={nameOf(pick)}
          onremove={() => setQuery(selectionQuery(picks.filter((other) => other !== pick)))}
        />
      </li>
    {/each}
  </ul>
{/if}

<style>
  .picker {
    max-width: 30rem;
  }
  ul {
    padding: 0;
    list-style: none;
  }
</style>
