<script lang="ts">
  import type { Screen } from '../../../../engine/rules/screen';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { ATTRIBUTE_OPTIONS, factOptions, optionsOf, valueOptions } from '../choices';
  import { getEditing } from '../editing';
  import { thresholdOn } from '../newScreens';
  import ChipList from './ChipList.svelte';
  import MeasureFields from './MeasureFields.svelte';
  import NumberList from './NumberList.svelte';
  import ThresholdFields from './ThresholdFields.svelte';

  let { screen = $bindable(), path }: { screen: Screen; path: string } = $props();

  const editing = getEditing();
  const errorAt = (field: string): string | undefined => editing.draft.errorAt(`${path}.${field}`);
  const AMONG = optionsOf({ in: 'Is one of', not_in: 'Is not one of' });

  function clearValues(): void {
    if ('values' in screen) screen.values = [];
  }

  function textsOf(fact: string): { value: string; label: string }[] {
    return (
      editing.vocabulary?.facts
        .find(({ name }) => name === fact)
        ?.values.map((value) => ({ value, label: value })) ?? []
    );
  }
</script>

{#if screen.kind === 'threshold'}
  <MeasureFields
    label="Measure"
    bind:measure={screen.measure}
    path="{path}.measure"
    onchange={(measure) => (screen = thresholdOn(measure))}
  />
  <ThresholdFields bind:screen />
{:else if screen.kind === 'attribute'}
  <Select
    label="Attribute"
    options={ATTRIBUTE_OPTIONS}
    bind:value={screen.attribute}
    onchange={clearValues}
  />
  <Select label="Test" options={AMONG} bind:value={screen.test} />
  <ChipList
    label="Values"
    bind:values={screen.values}
    options={valueOptions(editing.vocabulary, screen.attribute, screen.values)}
    error={errorAt('values')}
  />
{:else if screen.kind === 'category'}
  <Select
    label="Fact"
    options={factOptions(editing.vocabulary, ['text'], screen.fact)}
    bind:value={screen.fact}
    onchange={clearValues}
  />
  <Select label="Test" options={AMONG} bind:value={screen.test} />
  <ChipList
    label="Values"
    bind:values={screen.values}
    options={textsOf(screen.fact)}
    error={errorAt('values')}
  />
{:else if screen.kind === 'flag'}
  <Select
    label="Fact"
    options={factOptions(editing.vocabulary, ['boolean', 'number'], screen.fact)}
    bind:value={screen.fact}
  />
  <Select
    label="Must be"
    options={optionsOf({ yes: 'Yes', no: 'No' })}
    value={screen.mustBe ? 'yes' : 'no'}
    onchange={(answer) => screen.kind === 'flag' && (screen.mustBe = answer === 'yes')}
  />
{:else if screen.kind === 'listed'}
  <NumberField
    label="Listed for"
    unit="months"
    integer
    bind:value={screen.months}
    error={errorAt('months')}
  />
  <Select
    label="By"
    options={optionsOf({ selection: 'The selection day', effective: 'The effective day' })}
    bind:value={screen.at}
  />
{:else if screen.kind === 'trading_record'}
  <NumberField label="Days traded, at least" percent bind:value={screen.minimum} error={errorAt('minimum')} />
  <NumberList
    label="Over these months"
    hint="A newer listing uses the shorter window."
    bind:values={screen.windows}
    error={errorAt('windows')}
  />
{:else}
  <NumberField
    label="Share of the year before’s, at least"
    percent
    bind:value={screen.minimumOfPriorYear}
    error={errorAt('minimumOfPriorYear')}
  />
{/if}
