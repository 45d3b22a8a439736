<script lang="ts">
  import type { Weighting } from '../../../../engine/rules/ruleBook';
  import Card from '../../../kit/controls/Card.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { optionsOf } from '../choices';
  import { getEditing } from '../editing';
  import FixedWeights from '../fields/FixedWeights.svelte';
  import GroupFields from '../fields/GroupFields.svelte';
  import Line from '../fields/Line.svelte';
  import MeasureFields from '../fields/MeasureFields.svelte';
  import NumberList from '../fields/NumberList.svelte';
  import Rows from '../fields/Rows.svelte';
  import Tilts from '../fields/Tilts.svelte';

  const { draft } = getEditing();
  const weighting = $derived(draft.book.weighting);
  const errorAt = (field: string): string | undefined => draft.errorAt(`weighting.${field}`);

  const SCHEMES = optionsOf({
    measure: 'By a measure',
    equal: 'Equally',
    price: 'One share of each',
    fixed: 'At fixed weights',
  });

  function weightBy(kind: Weighting['scheme']['kind']): void {
    const { universe } = draft.book;
    const listed = universe.kind === 'list' ? universe.symbols : [];
    if (kind === 'price') draft.book.weighting = { scheme: { kind } };
    else if (kind === 'measure') weighting.scheme = { kind, measure: { kind: 'float_cap' } };
    else
      weighting.scheme =
        kind === 'equal' ? { kind } : { kind, weights: listed.map((symbol) => ({ symbol, weight: 0.01 })) };
  }
</script>

<Card title="Weighting" subtitle="Caps hold on each review’s weight day. Weights drift in between.">
  <Line>
    <Select label="Weight members" options={SCHEMES} value={weighting.scheme.kind} onchange={weightBy} />
    {#if weighting.scheme.kind === 'measure'}
      <MeasureFields
        label="In proportion to"
        bind:measure={weighting.scheme.measure}
        path="weighting.scheme.measure"
      />
    {/if}
  </Line>
  {#if weighting.scheme.kind === 'fixed'}
    <FixedWeights bind:weights={weighting.scheme.weights} />
  {/if}
  {#if weighting.scheme.kind !== 'price'}
    <Line>
      <NumberField
        label="Cap on each member"
        percent
        optional
        placeholder="No cap"
        bind:value={weighting.cap}
        error={errorAt('cap')}
      />
      <NumberField
        label="Floor"
        percent
        optional
        placeholder="No floor"
        bind:value={weighting.floor}
        error={errorAt('floor')}
      />
      <NumberList
        label="Caps on the largest, in %"
        percent
        hint="In order of size, such as 8, 8, 7."
        bind:values={weighting.tiers}
        error={errorAt('tiers')}
      />
    </Line>
    <Rows
      bind:items={weighting.groupCaps}
      noun="group cap"
      title="Caps on a group’s weight"
      create={() => ({ attribute: 'sector' as const, cap: 0.25 })}
    >
      {#snippet row(caps, at)}
        <Line>
          <GroupFields bind:rule={caps[at]} path="weighting.groupCaps.{at}" />
          <NumberField
            label="At most"
            percent
            bind:value={caps[at].cap}
            error={errorAt(`groupCaps.${at}.cap`)}
          />
        </Line>
        {#if draft.book.selection || caps[at].whenShort}
          <Checkbox
            label="Only when too few securities qualify"
            checked={caps[at].whenShort}
            onchange={(isOn) => (caps[at].whenShort = isOn || undefined)}
          />
        {/if}
      {/snippet}
    </Rows>
    <Tilts bind:tilts={weighting.tilts} />
  {/if}
</Card>
