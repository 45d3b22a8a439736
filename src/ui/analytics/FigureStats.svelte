<script lang="ts" generics="Key extends string">
  import Stat from '../controls/Stat.svelte';
  import type { Figure } from './figures';

  type Values = Partial<Record<Key, number>>;

  interface Props {
    figures: readonly Figure<Key>[];
    values: NoInfer<Values>;
    /** The benchmark's figures, shown in small under each. */
    beside?: NoInfer<Values>;
  }

  let { figures, values, beside }: Props = $props();
</script>

<div class="stats">
  {#each figures as { key, label, definition, format } (key)}
    <Stat
      {label}
      {definition}
      value={format(values[key])}
      note={beside && `Benchmark ${format(beside[key])}`}
    />
  {/each}
</div>
