<script lang="ts">
  import type { Weighting } from '../../../../engine/rules/ruleBook';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { optionsOf } from '../choices';
  import { getEditing } from '../editing';
  import GroupFields from './GroupFields.svelte';
  import Line from './Line.svelte';
  import MeasureFields from './MeasureFields.svelte';
  import Rows from './Rows.svelte';

  type Tilt = NonNullable<Weighting['tilts']>[number];

  let { tilts = $bindable() }: { tilts: Tilt[] | undefined } = $props();

  const editing = getEditing();
  const KINDS = optionsOf({ group: 'A group', measure: 'A measure' });

  function fresh(kind: Tilt['kind'] = 'group'): Tilt {
    if (kind === 'measure') return { kind, measure: { kind: 'volatility', months: 12 }, power: -1 };
    return { kind, attribute: 'sector', value: editing.vocabulary?.attributes.sector[0] ?? '', factor: 1.5 };
  }
</script>

<Rows bind:items={tilts} noun="tilt" title="Tilts" create={fresh}>
  {#snippet row(all, at)}
    <Line>
      <Select
        label="Tilt by"
        options={KINDS}
        value={all[at].kind}
        onchange={(kind) => (all[at] = fresh(kind))}
      />
      {#if all[at].kind === 'group'}
        <GroupFields bind:rule={all[at]} path="weighting.tilts.{at}" single />
        <NumberField
          label="Multiply its weights by"
          bind:value={all[at].factor}
          error={editing.draft.errorAt(`weighting.tilts.${at}.factor`)}
        />
      {:else}
        <MeasureFields label="Measure" bind:measure={all[at].measure} path="weighting.tilts.{at}.measure" />
        <NumberField label="To the power of" hint="Negative favors low values." bind:value={all[at].power} />
      {/if}
    </Line>
  {/snippet}
</Rows>
