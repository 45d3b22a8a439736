<script lang="ts">
  import type { Choices } from '../../../engine/scenario/choicesOf';
  import Button from '../../kit/controls/Button.svelte';
  import { tabHref } from '../common/links';
  import VariantSwitch from '../common/VariantSwitch.svelte';
  import type { Query } from '../../kit/routing/href';
  import { route } from '../../kit/routing/router.svelte';
  import { chosenVariant } from './chosenVariant';

  let { indexId, choices, query }: { indexId: string; choices: Choices; query?: Query } = $props();

  const TOOLS = [
    { tab: 'performance', label: 'Scenario', own: { whatif: '' } },
    { tab: 'sweep', label: 'Sweep' },
    { tab: 'rule-costs', label: 'What each rule costs' },
  ];

  const current = $derived(route.path[2] ?? 'performance');
</script>

<div class="row spread no-print">
  <nav class="row tight" aria-label="What-if tools">
    {#each TOOLS.filter(({ tab }) => tab !== 'rule-costs' || !choices.model) as { tab, label, own } (tab)}
      <Button
        variant={tab === current ? 'secondary' : 'ghost'}
        href={tabHref(indexId, tab, { ...own, ...query })}
        aria-current={tab === current ? 'page' : undefined}
      >
        {label}
      </Button>
    {/each}
  </nav>
  <VariantSwitch summary={{ variant: chosenVariant(choices), variants: choices.variants }} />
</div>
