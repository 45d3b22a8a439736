<script lang="ts">
  import { MONTH_NAMES } from '../../../../engine/calendar/day';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';

  let { months = $bindable(), error }: { months: number[]; error?: string } = $props();

  function set(month: number, isOn: boolean): void {
    months = [...months.filter((other) => other !== month), ...(isOn ? [month] : [])].sort((a, b) => a - b);
  }
</script>

<fieldset>
  <legend class="small muted">Takes effect in</legend>
  <div>
    {#each MONTH_NAMES as name, position (name)}
      <Checkbox
        label={name.slice(0, 3)}
        checked={months.includes(position + 1)}
        onchange={(isOn) => set(position + 1, isOn)}
      />
    {/each}
  </div>
  {#if error}<p class="small negative" role="alert">{error}</p>{/if}
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 var(--space-1);
    font-weight: 500;
  }
  div {
    display: grid;
    grid-template-columns: repeat(6, minmax(0, 4.5rem));
    gap: var(--space-1);
  }
  @media (max-width: 36rem) {
    div {
      grid-template-columns: repeat(3, 1fr);
    }
  }
</style>
