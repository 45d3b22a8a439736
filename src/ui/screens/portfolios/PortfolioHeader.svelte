<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FileText from '@lucide/svelte/icons/file-text';
  import Presentation from '@lucide/svelte/icons/presentation';
  import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
  import type { Proposal } from '../../../engine/portfolio/proposal';
  import { newId } from '../../../store/newId';
  import { recordOf, remove, save, undo } from '../../app/library.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Dialog from '../../kit/controls/Dialog.svelte';
  import Menu from '../../kit/controls/Menu.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import TextField from '../../kit/controls/TextField.svelte';
  import { toast } from '../../kit/controls/toast.svelte';
  import Lazy from '../../app/Lazy.svelte';
  import { href, navigate } from '../../kit/routing/router.svelte';
  import DemoBadge from '../../kit/controls/DemoBadge.svelte';
  import { onDemo } from './onDemo';
  import { editPortfolio } from './editPortfolio';
  import { priceDates } from './priceDates';

  interface Props {
    portfolio: Portfolio;
    proposal?: Proposal;
    oneditholdings: () => void;
    onedittarget: () => void;
  }

  let { portfolio, proposal, oneditholdings, onedittarget }: Props = $props();

  let newName = $state<string>();
  let packing = $state(false);

  /** The target's indices and scenarios, the largest share first. */
  const followed = $derived(
    portfolio.target
      .toSorted((a, b) => b.share - a.share)
      .flatMap((part) => {
        if (part.kind === 'weights') return [];
        const scenario = part.kind === 'scenario' ? recordOf('scenarios', part.scenarioId) : undefined;
        const index = recordOf('indices', part.kind === 'index' ? part.indexId : (scenario?.indexId ?? ''));
        return index ? { indexId: index.id, name: index.book.name, scenarioId: scenario?.id } : [];
      }),
  );
  const compared = $derived({
    portfolios: portfolio.id,
    indices: followed.flatMap(({ indexId, scenarioId }) => (scenarioId ? [] : indexId)).join() || undefined,
    scenarios: followed.flatMap(({ scenarioId }) => scenarioId ?? []).join() || undefined,
  });

  async function rename(): Promise<void> {
    const name = newName?.trim();
    if (name && (await editPortfolio(portfolio.id, (current) => ({ ...current, name })))) newName = undefined;
  }

  async function duplicate(): Promise<void> {
    const copy = { ...portfolio, id: newId(), name: `${portfolio.name} (copy)` };
    await save('portfolios', copy);
    navigate(href(['portfolios', copy.id]));
  }

  async function discard(): Promise<void> {
    const { id } = portfolio;
    navigate(href(['portfolios']));
    const done = await remove('portfolios', id);
    toast('Portfolio deleted', { undo: () => undo(done) });
  }
</script>

<PageHeader title={portfolio.name} back={{ href: href(['portfolios']), label: 'Portfolios' }}>
  {#snippet meta()}
    {#if onDemo(portfolio)}<DemoBadge />{/if}
    {#if proposal}<span>{priceDates(proposal)}</span>{/if}
    {#if followed.length > 0}<span>
        Target: {#each followed as { indexId, name }, at (at)}{at > 0 ? ', ' : ''}<a
            href={href(['indices', indexId])}
          >
            {name}
          </a>{/each}
      </span>{/if}
  {/snippet}
  {#snippet actions()}
    {#if followed.length > 0}
      {@const [{ indexId, scenarioId }] = followed}
      <Button
        icon={Presentation}
        href={href(['indices', indexId, 'present'], { portfolio: portfolio.id, scenario: scenarioId })}
      >
        Present
      </Button>
    {/if}
    {#if portfolio.target.length > 0}
      <Button icon={FileText} href={href(['portfolios', portfolio.id, 'proposal'])}>Proposal</Button>
    {/if}
    <Menu
      label="More actions"
      icon={Ellipsis}
      hideLabel
      items={[
        { label: 'Edit holdings', onselect: oneditholdings },
        { label: 'Change target', onselect: onedittarget },
        { label: 'Rename', onselect: () => (newName = portfolio.name) },
        { label: 'Duplicate', onselect: duplicate },
        { label: 'Compare', href: href(['compare'], compared), divided: true },
        { label: 'Save a meeting pack', onselect: () => (packing = true) },
        { label: 'Delete', onselect: discard, danger: true, divided: true },
      ]}
    />
  {/snippet}
</PageHeader>

{#if newName !== undefined}
  <Dialog title="Rename the portfolio" onclose={() => (newName = undefined)}>
    <form class="stack" onsubmit={(event) => (event.preventDefault(), rename())}>
      <TextField label="Name" bind:value={newName} error={newName.trim() ? undefined : 'Enter a name.'} />
      <div><Button type="submit" variant="primary">Rename</Button></div>
    </form>
  </Dialog>
{/if}

{#if packing}
  <Lazy
    load={() => import('../settings/MeetingPackDialog.svelte')}
    props={{
      indexIds: followed.map(({ indexId }) => indexId),
      portfolioId: portfolio.id,
      onclose: () => (packing = false),
    }}
  />
{/if}
