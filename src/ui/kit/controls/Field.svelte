<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ControlAttributes, FieldProps } from './field';

  interface Props extends FieldProps {
    children: Snippet<[ControlAttributes]>;
  }

  let { label, hideLabel, inline, hint, error, warning, disabled, children }: Props = $props();

  const id = $props.id();
</script>

<div class="field" class:inline>
  <label for={id} class:visually-hidden={hideLabel}>{label}</label>
  {@render children({
    id,
    disabled,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': error || warning || hint ? `${id}-note` : undefined,
  })}
  {#if error}
    <p id="{id}-note" class="small negative" role="alert">{error}</p>
  {:else if warning}
    <p id="{id}-note" class="small caution">{warning}</p>
  {:else if hint}
    <p id="{id}-note" class="small muted">{hint}</p>
  {/if}
</div>

<style>
  .caution {
    color: var(--warning);
  }
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
    font-size: var(--text-sm);
  }
  .inline {
    flex-flow: row wrap;
    align-items: center;
    column-gap: var(--space-2);
  }
  label {
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
  }
</style>
