<script lang="ts">
  import { USUAL_EXPECTED } from '../../../../engine/meeting/projection/expectationOf';
  import { ASSET_CLASS_LABELS, type AssetClass } from '../../../../engine/model/classes/assetClass';
  import {
    MOST_DOLLARS,
    MOST_YEARS,
    type Expectation,
    type ProjectionPlan,
  } from '../../../../engine/portfolio/account/meeting';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import { editMeeting, type Told } from './clientStory.svelte';

  let { told }: { told: Told } = $props();

  const MONEY = { unit: 'USD', optional: true, min: 0, max: MOST_DOLLARS };
  const YEARS = { integer: true, min: 1, max: MOST_YEARS };

  const { story, portfolio, plan } = $derived(told);

  function change(changed: Partial<ProjectionPlan>): void {
    void editMeeting(portfolio, { projection: { ...plan, ...changed } });
  }

  function expect(assetClass: AssetClass, changed: Partial<Expectation>): void {
    change({ expected: { ...plan.expected, [assetClass]: { ...plan.expected[assetClass], ...changed } } });
  }
</script>

<div class="pair">
  <NumberField label="Years" {...YEARS} value={plan.years} onchange={(years = 1) => change({ years })} />
  <NumberField
    label="Goal"
    {...MONEY}
    placeholder="None"
    value={plan.goal}
    onchange={(goal) => change({ goal })}
  />
  <NumberField
    label="Yearly contribution"
    {...MONEY}
    error={plan.contribution > 0 && plan.withdrawal > 0 && plan.withdrawalFrom === 1
      ? 'Not paid, as withdrawals start in year 1.'
      : undefined}
    value={plan.contribution}
    onchange={(contribution = 0) => change({ contribution })}
  />
  <NumberField
    label="Yearly withdrawal"
    {...MONEY}
    value={plan.withdrawal}
    onchange={(withdrawal = 0) => change({ withdrawal })}
  />
  <NumberField
    label="Inflation"
    percent
    min={-0.05}
    max={0.25}
    value={plan.inflation}
    onchange={(inflation = 0) => change({ inflation })}
  />
  {#if plan.withdrawal > 0}
    <NumberField
      label="Withdraw from year"
      {...YEARS}
      error={plan.withdrawalFrom > plan.years ? 'That is after the last year.' : undefined}
      value={plan.withdrawalFrom}
      onchange={(withdrawalFrom = 1) => change({ withdrawalFrom })}
    />
  {/if}
</div>
<p class="small muted">Amounts are in today’s dollars. Contributions stop when withdrawals start.</p>
<div class="pair">
  {#each story.allocation as { assetClass } (assetClass)}
    {@const label = ASSET_CLASS_LABELS[assetClass]}
    <NumberField
      label="{label}: return"
      percent
      min={-0.5}
      max={0.5}
      value={plan.expected[assetClass].return}
      onchange={(value = 0) => expect(assetClass, { return: value })}
    />
    <NumberField
      label="{label}: volatility"
      percent
      min={0}
      max={1}
      value={plan.expected[assetClass].volatility}
      onchange={(volatility = 0) => expect(assetClass, { volatility })}
    />
  {/each}
</div>
<p class="small muted">
  Yearly averages before costs. They start as round planning figures, and never come from your data’s past.
  {#if JSON.stringify(plan.expected) !== JSON.stringify(USUAL_EXPECTED)}
    <button type="button" class="link" onclick={() => change({ expected: USUAL_EXPECTED })}>
      Reset them
    </button>
  {/if}
</p>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(var(--field-columns, 2), minmax(0, 1fr));
    align-items: start;
    gap: var(--space-3);
  }
</style>
