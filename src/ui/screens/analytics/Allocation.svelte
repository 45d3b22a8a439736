<script lang="ts">
  import type { ClassWeight } from '../../../engine/model/classes/allocationOf';
  import { ASSET_CLASS_LABELS } from '../../../engine/model/classes/assetClass';
  import { formatPercent } from '../../kit/format/number';
  import { groupColor } from '../common/groupColor';
  import Swatch from './Swatch.svelte';

  let { allocation, title = 'Allocation' }: { allocation: readonly ClassWeight[]; title?: string } = $props();

  const classes = $derived(
    allocation.map(({ assetClass, weight, subClasses }) => {
      const label = ASSET_CLASS_LABELS[assetClass];
      const rest = subClasses.reduce((left, one) => left - one.weight, weight);
      const parts =
        subClasses.length > 0 && rest > 1e-9
          ? [...subClasses, { name: 'The rest', weight: rest }]
          : subClasses;
      return { label, color: groupColor(label), weight, parts };
    }),
  );
</script>

<section class="stack tight" aria-label={title}>
  <h2>{title}</h2>
  <div class="bar" aria-hidden="true">
    {#each classes as { label, color, weight } (label)}<span style:flex={weight} style:background={color}
      ></span>{/each}
  </div>
  <ul>
    {#each classes as { label, color, weight, parts } (label)}
      <li>
        <div class="line">
          <Swatch {label} {color} /><strong class="numeric">{formatPercent(weight, 1)}</strong>
        </div>
        {#each parts as part (part.name)}
          <div class="line part small muted">
            <span>{part.name}</span><span class="numeric">{formatPercent(part.weight, 1)}</span>
          </div>
        {/each}
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    --name-width: 0;
  }
  .bar {
    display: flex;
    gap: 2px;
    height: 1.25rem;
    overflow: hidden;
    border-radius: 4px;
    print-color-adjust: exact;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(10rem, 1fr));
    gap: var(--space-2) var(--space-6);
    padding: 0;
    list-style: none;
  }
  .line {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-2);
  }
  .part {
    padding-left: 1rem;
  }
</style>
