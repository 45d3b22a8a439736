<script lang="ts">
  import Field from './Field.svelte';
  import type { FieldProps } from './field';

  interface Props extends Omit<FieldProps, 'inline'> {
    value: number;
    min: number;
    max: number;
    step?: number;
    format?: (value: number) => string;
    /** On every move. */
    oninput?: (value: number) => void;
    /** On release. */
    onchange?: (value: number) => void;
  }

  let {
    value = $bindable(),
    min,
    max,
    step = 1,
    format = String,
    oninput,
    onchange,
    ...field
  }: Props = $props();

  function move(to: number): void {
    value = to;
    oninput?.(to);
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    {#if !field.hideLabel}<span class="numeric" aria-hidden="true">{format(value)}</span>{/if}
    <input
      {...control}
      type="range"
      {min}
      {max}
      {step}
      {value}
      aria-valuetext={format(value)}
      style:--filled="{max > min ? (100 * (value - min)) / (max - min) : 0}%"
      oninput={(event) => move(event.currentTarget.valueAsNumber)}
      onchange={(event) => onchange?.(event.currentTarget.valueAsNumber)}
    />
  {/snippet}
</Field>

<style>
  span {
    position: absolute;
    top: -1px;
    right: 0;
    font-weight: 600;
  }
  input {
    width: 100%;
    height: 1.5rem;
    margin: 0;
    background: linear-gradient(to right, var(--accent) var(--filled), var(--border-strong) var(--filled))
      center / 100% 4px no-repeat;
    appearance: none;
    cursor: pointer;
  }
  input::-webkit-slider-thumb {
    width: 1rem;
    height: 1rem;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    appearance: none;
  }
  input::-moz-range-thumb {
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
  }
</style>
