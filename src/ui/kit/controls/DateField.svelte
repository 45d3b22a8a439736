<script lang="ts">
  import { isoDate, tryParseDay, type Day } from '../../../engine/calendar/day';
  import { formatDay } from '../format/date';
  import Field from './Field.svelte';
  import type { FieldProps } from './field';

  interface Props extends FieldProps {
    value?: Day;
    min?: Day;
    max?: Day;
    /** May be left blank, which gives undefined. */
    optional?: boolean;
    /** Called only with a day that is allowed. */
    onchange?: (value: Day | undefined) => void;
  }

  let { value = $bindable(), min, max, optional, onchange, error, ...field }: Props = $props();

  // A complaint lasts until the value changes.
  let fault = $derived.by<string | undefined>(() => void value);

  const iso = (day?: Day): string | undefined => (day === undefined ? undefined : isoDate(day));

  function faultOf(input: HTMLInputElement): string | undefined {
    const day = tryParseDay(input.value);
    if (day === undefined)
      return optional && !input.value && !input.validity.badInput ? undefined : 'Enter a date.';
    if (min !== undefined && day < min) return `Choose ${formatDay(min)} or later.`;
    if (max !== undefined && day > max) return `Choose ${formatDay(max)} or earlier.`;
    return undefined;
  }

  function commit(input: HTMLInputElement): void {
    const found = faultOf(input);
    // A year is typed digit by digit, so a date that is not whole yet draws no complaint.
    fault = tryParseDay(input.value) === undefined ? undefined : found;
    if (found) return;
    const day = tryParseDay(input.value);
    value = day;
    onchange?.(day);
  }
</script>

<Field {...field} error={fault ?? error}>
  {#snippet children(control)}
    <input
      {...control}
      type="date"
      value={iso(value) ?? ''}
      min={iso(min)}
      max={iso(max) ?? '9999-12-31'}
      onchange={(event) => commit(event.currentTarget)}
      onblur={(event) => (fault = faultOf(event.currentTarget))}
    />
  {/snippet}
</Field>
