<script lang="ts">
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { SHORTEST_PASSPHRASE, type Lock } from './Lock.svelte';

  /** `exposed` is what a file without a passphrase gives away. */
  let { lock, exposed }: { lock: Lock; exposed: string } = $props();
</script>

<Checkbox
  label="Protect it with a passphrase"
  hint={lock.wanted
    ? 'A forgotten passphrase cannot be recovered, and the file cannot be opened without it.'
    : `Without one, anyone who has the file can read ${exposed}.`}
  bind:checked={lock.wanted}
/>
{#if lock.wanted}
  <TextField
    type="password"
    label="Passphrase"
    bind:value={lock.typed}
    error={lock.tried && lock.tooShort ? `Use at least ${SHORTEST_PASSPHRASE} characters.` : undefined}
  />
  <TextField
    type="password"
    label="Type it again"
    bind:value={lock.repeated}
    error={lock.tried && lock.differs ? 'The two are not the same.' : undefined}
  />
{/if}
