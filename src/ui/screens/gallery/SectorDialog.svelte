<script lang="ts">
  import type { PresetVersion } from '../../../../workers/data/presetGallery';
  import type { RuleBook } from '../../../engine/rules/ruleBook';
  import Button from '../../kit/controls/Button.svelte';
  import Dialog from '../../kit/controls/Dialog.svelte';
  import Select from '../../kit/controls/Select.svelte';

  interface Props {
    title: string;
    sectors: readonly PresetVersion[];
    onpick: (book: RuleBook) => void;
    onclose: () => void;
  }

  let { title, sectors, onpick, onclose }: Props = $props();

  let chosen = $state(0);
</script>

<Dialog {title} {onclose}>
  <Select
    label="Sector"
    hint="It becomes a screen, which you can change later."
    warning={sectors.length > 1
      ? undefined
      : 'This data has no sectors, so the index would hold the whole market. Add them under Data, Securities.'}
    options={sectors.map(({ label }, value) => ({ value, label }))}
    bind:value={chosen}
  />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" onclick={() => onpick(sectors[chosen].book)}>Create the index</Button>
  {/snippet}
</Dialog>
