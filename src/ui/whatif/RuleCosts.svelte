<script lang="ts">
  import type { Choices } from '../../engine/scenario/choicesOf';
  import type { TrialResult } from '../../engine/scenario/runTrial';
  import BarChart from '../charts/BarChart.svelte';
  import Card from '../controls/Card.svelte';
  import type { Column } from '../controls/column';
  import DataTable from '../controls/DataTable.svelte';
  import EmptyState from '../controls/EmptyState.svelte';

  import { plural } from '../format/number';

  import { basisOf, chosenVariant } from './chosenVariant';
  import { mainFigures } from './figures';

  import ToolBar from './ToolBar.svelte';
  import { trialColumns } from './trialColumns';
  import TrialNotes from './TrialNotes.svelte';
  import { Trials } from './Trials.svelte';
  import TrialStatus from './TrialStatus.svelte';

  let { indexId, choices }: { indexId: string; choices: Choices } = $props();

  type Row = Choices['rules'][number] & TrialResult;

  const variant = $derived(chosenVariant(choices));
  const trials = new Trials(
    () => indexId,
    () => ({ trials: choices.rules.map((_, withoutRule) => ({ withoutRule })), variant }),
  );

  const rows: Row[] = $derived(
    choices.rules.flatMap((rule, at) => (trials.results[at] ? { ...rule, ...trials.results[at] } : [])),
  );
  const figures = $derived(mainFigures(rows.map(({ effect }) => effect)));
  // The same order in every chart, so that one rule can be followed across them.
  const charted = $derived(
    rows
      .filter(({ effect }) => figures.some(({ key }) => Math.abs(effect?.[key] ?? 0) > 1e-12))
      .sort((a, b) => (a.effect?.totalReturn ?? 0) - (b.effect?.totalReturn ?? 0)),
  );
  const idle = $derived(rows.filter((row) => row.effect && !charted.includes(row)));

  const RULE_COLUMNS: Column<Row>[] = [
    { key: 'rule', label: 'Rule', value: ({ label }) => label, wrap: true },
    { key: 'kind', label: 'Kind', value: ({ kind }) => kind, optional: true },
  ];
  const columns: Column<Row>[] = $derived([...RULE_COLUMNS, ...trialColumns(rows, 'effect')]);
  const subtitle = $derived(basisOf(choices));
</script>

<ToolBar {indexId} {choices} />

{#if choices.rules.length === 0}
  <Card>
    <EmptyState title="This index has no screen, cap or buffer">
      Add one to its rule book, or try a cap under Scenario.
    </EmptyState>
  </Card>
{:else}
  <Card
    title="What each rule costs"
    subtitle="The index with a rule, less the index with only that rule off. A negative return is what the rule cost. Rules overlap, so the effects do not add up."
  >
    <TrialStatus {trials} count={choices.rules.length} />
  </Card>
  {#if trials.state !== 'running'}
    {#if charted.length > 0}
      <div class="columns">
        {#each figures as { key, label, formatDifference } (key)}
          <Card>
            <BarChart
              title="Effect on {label[0].toLowerCase()}{label.slice(1)}"
              {subtitle}
              horizontal
              signed={key !== 'volatility' && key !== 'annualTurnover'}
              categories={charted.map((row) => row.label)}
              series={[{ label, values: charted.map(({ effect }) => effect?.[key] ?? null) }]}
              format={formatDifference}
            />
          </Card>
        {/each}
      </div>
    {/if}
    {#if idle.length > 0}
      <p class="small muted">
        {plural(idle.length, 'rule')} changed nothing on this data, and {idle.length === 1 ? 'is' : 'are'} only
        in the table.
      </p>
    {/if}
    <TrialNotes results={trials.results} />
    <Card flush>
      <DataTable
        name="What each rule costs"
        title="Every rule"
        {subtitle}
        {rows}
        {columns}
        height={900}
        empty="No run has finished."
      />
    </Card>
  {/if}
{/if}
