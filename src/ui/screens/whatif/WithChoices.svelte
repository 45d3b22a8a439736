<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Choices } from '../../../engine/scenario/choicesOf';
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import Loaded from '../../app/Loaded.svelte';
  import { INPUTS } from './inputs';

  let { indexId, children: content }: { indexId: string; children: Snippet<[Choices]> } = $props();

  const choices = resource(() => engine.whatIfChoices(indexId), { watch: INPUTS });
</script>

<Loaded from={choices}>
  {#snippet children(value)}{#key indexId}{@render content(value)}{/key}{/snippet}
</Loaded>
