<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import type { PresetOffer } from '../../../../workers/data/presetGallery';
  import type { RuleBook } from '../../../engine/rules/ruleBook';
  import { engine } from '../../app/engine';
  import Loaded from '../../app/Loaded.svelte';
  import { resource } from '../../app/resource.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { href } from '../../kit/routing/router.svelte';
  import { chartIndex, createIndex } from './addIndex';
  import PresetCard from './PresetCard.svelte';
  import SectorDialog from './SectorDialog.svelte';

  interface Props {
    dataSetId: string;
    /** On a data set's page: only the first shelf is out, and a preset opens on its chart instead of in the editor. */
    brief?: boolean;
  }

  let { dataSetId, brief }: Props = $props();

  const shelves = resource(() => engine.presetShelves(dataSetId), { watch: ['dataSets'] });

  let isUnfolded = $state(false);
  let creating = $state<string>();
  let asking = $state.raw<PresetOffer>();

  /** The worker may be busy with a line, and a second click must not make a second index. */
  async function create(name: string, book: RuleBook | Promise<RuleBook>): Promise<void> {
    if (creating) return;
    [creating, asking] = [name, undefined];
    try {
      await (brief ? chartIndex : createIndex)(dataSetId, await book);
    } catch (error) {
      toastError(error);
    }
    creating = undefined;
  }
</script>

<Card
  title="Build an index"
  subtitle="Each line is the preset’s level on this data, on a scale of its own. All are independent reconstructions: none is an official index."
>
  {#snippet actions()}
    {#if brief}
      <Button small href={href(['indices', 'new'], { data: dataSetId })}>Design your own</Button>
    {:else}
      <Button small onclick={() => create('blank', engine.blankRuleBook())}>
        Start from a blank rule book
      </Button>
    {/if}
  {/snippet}
  <Loaded from={shelves} label="Checking the data">
    {#snippet children(all)}
      {@const shown = brief && !isUnfolded ? 1 : all.length}
      {@const folded = all.slice(shown).flatMap(({ offers }) => offers).length}
      {#each all.slice(0, shown) as { title, offers } (title)}
        <section class="stack tight">
          {#if shown > 1}<h3>{title}</h3>{/if}
          <div class="shelf">
            {#each offers as offer, at (at)}
              {@const { book } = offer}
              <PresetCard
                {dataSetId}
                {book}
                isCreating={creating === book.name}
                onclick={() => (offer.sectors ? (asking = offer) : create(book.name, book))}
              />
            {/each}
          </div>
        </section>
      {/each}
      {#if brief}
        <div>
          <Button
            small
            icon={isUnfolded ? ChevronUp : ChevronDown}
            aria-expanded={isUnfolded}
            onclick={() => (isUnfolded = !isUnfolded)}
          >
            {isUnfolded
              ? 'Show fewer presets'
              : `Show ${folded} more presets: momentum, dividends, sectors, themes`}
          </Button>
        </div>
      {/if}
    {/snippet}
  </Loaded>
</Card>

{#if asking?.sectors}
  {@const { name } = asking.book}
  <SectorDialog
    title={name}
    sectors={asking.sectors}
    onpick={(book) => create(name, book)}
    onclose={() => (asking = undefined)}
  />
{/if}

<style>
  section + section {
    margin-top: var(--space-4);
  }
  .shelf {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, max(16rem, 22%)), 1fr));
    gap: var(--space-3);
  }
</style>
