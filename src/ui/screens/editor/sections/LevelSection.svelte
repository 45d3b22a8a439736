<script lang="ts">
  import { isoDate, parseDay } from '../../../../engine/calendar/day';
  import Card from '../../../kit/controls/Card.svelte';
  import DateField from '../../../kit/controls/DateField.svelte';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { VARIANT_LABELS } from '../../common/labels';
  import { optionsOf } from '../choices';
  import { getEditing } from '../editing';
  import Line from '../fields/Line.svelte';
  import Rows from '../fields/Rows.svelte';
  import RuleFields from '../fields/RuleFields.svelte';
  import { overlays } from '../../../../engine/rules/overlays/overlays';

  const editing = getEditing();
  const { draft } = editing;
  const book = $derived(draft.book);
  const VARIANTS = optionsOf(VARIANT_LABELS);
  const currencies = $derived(
    [...new Set([book.currency, ...(editing.vocabulary?.currencies ?? [])])].sort(),
  );
</script>

<Card title="Level" subtitle="Where the index starts, and how it is published.">
  <div class="fields">
    <DateField
      label="Base date"
      optional
      hint="Blank for the first day possible."
      value={book.base.date === undefined ? undefined : parseDay(book.base.date)}
      onchange={(day) => (book.base.date = day === undefined ? undefined : isoDate(day))}
    />
    <NumberField label="Base value" bind:value={book.base.value} error={draft.errorAt('base.value')} />
    <Select
      label="Currency"
      options={currencies.map((value) => ({ value, label: value }))}
      bind:value={book.currency}
    />
    <Select label="Headline" options={VARIANTS} bind:value={book.headline} />
    <Select
      label="Trading days"
      options={optionsOf({
        nyse: 'The NYSE’s',
        weekdays: 'Every weekday',
        data: 'Those with a close in the data',
        nyse_from_1990: 'The NYSE’s, from 1990',
      }).filter(({ value }) => value !== 'nyse_from_1990' || value === book.calendar)}
      value={book.calendar ?? 'nyse'}
      onchange={(name) => (book.calendar = name === 'nyse' ? undefined : name)}
    />
    <NumberField
      label="Decimals of the level"
      integer
      bind:value={book.decimals.level}
      error={draft.errorAt('decimals.level')}
    />
    <NumberField
      label="Decimals of the divisor"
      integer
      optional
      placeholder="Not rounded"
      bind:value={book.decimals.divisor}
      error={draft.errorAt('decimals.divisor')}
    />
  </div>
  <Rows
    bind:items={book.officialBases}
    noun="provider’s base"
    create={() => ({ date: book.base.date ?? '2020-12-31', value: 100 })}
  >
    {#snippet row(bases, at)}
      <Line>
        <DateField
          label="Provider’s base date"
          value={parseDay(bases[at].date)}
          onchange={(day) => day !== undefined && (bases[at].date = isoDate(day))}
        />
        <NumberField
          label="Its value"
          optional
          placeholder="Unknown"
          bind:value={bases[at].value}
          error={draft.errorAt(`officialBases.${at}.value`)}
        />
        <Select
          label="For"
          options={[{ value: '' as const, label: 'Every variant' }, ...VARIANTS]}
          value={bases[at].variant ?? ''}
          onchange={(variant) => (bases[at].variant = VARIANTS.find(({ value }) => value === variant)?.value)}
        />
      </Line>
    {/snippet}
  </Rows>
</Card>

<Card title="Volatility target, leverage or decrement" subtitle="Each is an overlay on top of the level.">
  <RuleFields fields={overlays.fields?.(book.overlays ?? [])} path="overlays" />
</Card>
