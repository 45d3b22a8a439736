<script lang="ts">
  import { formatQuantity } from '../format/number';
  import { parseFigure } from '../format/parseFigure';
  import Field from './Field.svelte';
  import type { FieldProps } from './field';

  interface Props extends FieldProps {
    value?: number;
    unit?: string;
    /** The value, `min` and `max` are fractions, shown and typed as percentages. */
    percent?: boolean;
    min?: number;
    max?: number;
    integer?: boolean;
    /** May be left blank, which gives undefined. */
    optional?: boolean;
    placeholder?: string;
    /** Called on Enter or on leaving the field, and only with a value that is allowed. */
    onchange?: (value: number | undefined) => void;
  }

  let {
    value = $bindable(),
    percent,
    unit,
    min,
    max,
    integer,
    optional,
    placeholder,
    onchange,
    error,
    ...field
  }: Props = $props();

  const show = (figure: number): string => formatQuantity(percent ? figure * 100 : figure, 8);
  const limit = (figure: number): string => show(figure) + (percent ? '%' : '');

  // What was typed, and what is wrong with it, last until the value changes.
  let draft = $derived<{ text: string; fault?: string }>({ text: value === undefined ? '' : show(value) });

  let focused = $state(false);

  // A placeholder in words, such as "No limit", takes no unit until a figure is about to be typed.
  const suffix = $derived(
    !focused && draft.text === '' && /^\D+$/.test(placeholder ?? '') ? '' : (unit ?? (percent ? '%' : '')),
  );

  function faultOf(text: string, figure: number | undefined): string | undefined {
    if (text.trim() === '') return optional ? undefined : 'Enter a number.';
    if (figure === undefined) return `"${text}" is not a number such as 1,250.5.`;
    if (integer && !Number.isInteger(figure)) return 'Enter a whole number.';
    if (min !== undefined && figure < min) return `Enter ${limit(min)} or more.`;
    if (max !== undefined && figure > max) return `Enter ${limit(max)} or less.`;
    return undefined;
  }

  function commit(text: string): void {
    const figure = parseFigure(text, percent ? -2 : 0);
    draft = { text, fault: faultOf(text, figure) };
    if (draft.fault) return;
    value = figure;
    onchange?.(figure);
  }
</script>

<Field {...field} error={draft.fault ?? error}>
  {#snippet children(control)}
    <div class="box" data-long={draft.text.length > 7 || undefined}>
      <input
        {...control}
        {placeholder}
        class="numeric"
        inputmode={min !== undefined && min >= 0 ? 'decimal' : 'text'}
        autocomplete="off"
        size="10"
        style:padding-right={suffix ? `calc(${suffix.length}ch + 1.125rem)` : undefined}
        value={draft.text}
        onfocus={() => (focused = true)}
        onblur={() => (focused = false)}
        onchange={(event) => commit(event.currentTarget.value)}
      />
      {#if suffix}<span class="muted">{suffix}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  .box {
    position: relative;
    display: flex;
    align-items: center;
  }
  input {
    width: 100%;
  }
  span {
    position: absolute;
    right: 0.625rem;
    pointer-events: none;
  }
</style>
