<script lang="ts">
  import type { FieldProps } from './field';

  interface Props extends Pick<FieldProps, 'label' | 'hideLabel' | 'hint' | 'disabled'> {
    checked?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { checked = $bindable(), label, hideLabel, hint, disabled, onchange }: Props = $props();

  const id = $props.id();
</script>

<div class="checkbox">
  <label>
    <input
      type="checkbox"
      {disabled}
      aria-describedby={hint ? id : undefined}
      bind:checked
      onchange={(event) => onchange?.(event.currentTarget.checked)}
    />
    <span class:visually-hidden={hideLabel} class:muted={disabled}>{label}</span>
  </label>
  {#if hint}<p {id} class="small muted">{hint}</p>{/if}
</div>

<style>
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: fit-content;
    min-width: 1.5rem;
    min-height: 1.5rem;
    font-size: var(--text-sm);
  }
  p {
    padding-left: 1.5rem;
  }
</style>
