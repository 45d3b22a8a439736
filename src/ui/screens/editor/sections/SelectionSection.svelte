<script lang="ts">
  import type { Selection } from '../../../../engine/rules/ruleBook';
  import Card from '../../../kit/controls/Card.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { optionsOf } from '../choices';
  import { getEditing } from '../editing';
  import GroupFields from '../fields/GroupFields.svelte';
  import Line from '../fields/Line.svelte';
  import MeasureFields from '../fields/MeasureFields.svelte';
  import Rows from '../fields/Rows.svelte';

  const { draft } = getEditing();
  const selection = $derived(draft.book.selection);
  const errorAt = (field: string): string | undefined => draft.errorAt(`selection.${field}`);

  const ORDERS = optionsOf({ highest: 'Highest first', lowest: 'Lowest first' });
  const bySize = (): Selection['rankBy'][number] => ({ measure: { kind: 'market_cap' }, order: 'highest' });
</script>

<Card title="Ranking" subtitle="Which of the securities that pass become members.">
  <Checkbox
    label="Take only the best ranked"
    hint={selection ? undefined : 'Otherwise every security that passes is a member.'}
    checked={selection !== undefined}
    onchange={(isOn) => (draft.book.selection = isOn ? { rankBy: [bySize()], count: 50 } : undefined)}
  />
  {#if selection}
    <Line>
      <NumberField label="Number of members" integer bind:value={selection.count} error={errorAt('count')} />
      <NumberField
        label="Only from the top"
        integer
        optional
        placeholder="Any rank"
        bind:value={selection.pool}
        error={errorAt('pool')}
      />
    </Line>
    <Rows bind:items={selection.rankBy} noun="ranking measure" ordered fewest={1} create={bySize}>
      {#snippet row(keys, at)}
        <Line>
          <MeasureFields
            label={at === 0 ? 'Rank by' : 'Break ties by'}
            bind:measure={keys[at].measure}
            path="selection.rankBy.{at}.measure"
          />
          <Select label="Order" options={ORDERS} bind:value={keys[at].order} />
        </Line>
      {/snippet}
    </Rows>

    <Checkbox
      label="Favor current members"
      hint="A rank buffer lowers turnover."
      checked={selection.buffer !== undefined}
      onchange={(isOn) =>
        (selection.buffer = isOn ? { stay: selection.count + 10, holdCount: true } : undefined)}
    />
    {#if selection.buffer}
      <Line>
        <NumberField
          label="Members stay down to rank"
          integer
          bind:value={selection.buffer.stay}
          error={errorAt('buffer.stay')}
        />
        <NumberField
          label="Others enter down to rank"
          integer
          optional
          placeholder="Only to fill places"
          bind:value={selection.buffer.enter}
          error={errorAt('buffer.enter')}
        />
      </Line>
      <Checkbox
        label="Hold the count at {selection.count}"
        hint="Adds the best or trims the worst. Otherwise the count drifts."
        bind:checked={selection.buffer.holdCount}
      />
    {/if}

    <Checkbox
      label="Take some whatever their rank"
      checked={selection.always !== undefined}
      onchange={(isOn) => (selection.always = isOn ? { kind: 'yield' } : undefined)}
    />
    {#if selection.always}
      <Line>
        <MeasureFields
          label="Those with more than 0 in"
          bind:measure={selection.always}
          path="selection.always"
        />
      </Line>
    {/if}

    <Rows
      bind:items={selection.limits}
      noun="count limit"
      title="Limits on the count in a group"
      create={() => ({ attribute: 'sector' as const, count: 10 })}
    >
      {#snippet row(limits, at)}
        <Line>
          <GroupFields bind:rule={limits[at]} path="selection.limits.{at}" />
          <NumberField
            label="At most"
            unit="members"
            integer
            bind:value={limits[at].count}
            error={errorAt(`limits.${at}.count`)}
          />
        </Line>
      {/snippet}
    </Rows>
  {/if}
</Card>
