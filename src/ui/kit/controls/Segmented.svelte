<script lang="ts" generics="T">
  import type { Option } from './field';

  interface Props {
    label: string;
    /** The label is for screen readers only, unless this is false. */
    hideLabel?: boolean;
    value: T;
    options: readonly Option<T>[];
    disabled?: boolean;
    onchange?: (value: T) => void;
  }

  let { label, hideLabel = true, value = $bindable(), options, disabled, onchange }: Props = $props();

  const name = $props.id();

  function choose(chosen: T): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<fieldset {disabled}>
  <legend class:visually-hidden={hideLabel}>{label}</legend>
  <div class="segments">
    {#each options as option (option.value)}
      <label title={option.detail}>
        <input
          type="radio"
          {name}
          checked={option.value === value}
          disabled={option.disabled}
          onchange={() => choose(option.value)}
        />
        {option.label}
      </label>
    {/each}
  </div>
</fieldset>

<style>
  fieldset {
    position: relative;
  }
  legend {
    margin-bottom: var(--space-1);
    padding: 0;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  .segments {
    display: flex;
    flex-wrap: wrap;
    width: fit-content;
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: 7px;
    background: var(--surface-sunken);
  }
  label {
    position: relative;
    min-width: 1.5rem;
    padding: 0 clamp(0.3125rem, 1.4vw, 0.625rem);
    text-align: center;
    border-radius: 5px;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
    line-height: calc(var(--control-height) - 6px);
    white-space: nowrap;
  }
  label:has(:checked) {
    outline: 1px solid var(--border-control);
    outline-offset: -1px;
    background: var(--surface);
    color: var(--text);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  label:has(:disabled) {
    opacity: 0.45;
  }
  label input[type='radio'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
  }
  input:enabled {
    cursor: pointer;
  }
</style>
