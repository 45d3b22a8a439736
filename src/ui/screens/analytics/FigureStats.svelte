<script lang="ts" generics="Key extends string">
  import Stat from '../../kit/controls/Stat.svelte';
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

<style>
  /* Two even rows on a tablet, not one full and one nearly empty. */
  @media (30rem <= width <= 62rem) {
    .stats {
      grid-template-columns: repeat(3, minmax(0, 1fr));
    }
  }
</style>
