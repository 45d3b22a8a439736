<script lang="ts">
  import { recordOf } from '../../app/library.svelte';
  import NotFound from '../../app/NotFound.svelte';
  import NewPortfolio from './entry/NewPortfolio.svelte';
  import PortfolioList from './PortfolioList.svelte';
  import PortfolioPage from './PortfolioPage.svelte';
  import HouseholdPage from './household/HouseholdPage.svelte';

  let { path }: { path: string[] } = $props();

  const [id, tab] = $derived(path);
  const portfolio = $derived(recordOf('portfolios', id));
</script>

{#if id === undefined}
  <PortfolioList />
{:else if id === 'new'}
  <NewPortfolio />
{:else if portfolio?.household !== undefined && tab === 'household'}
  {#key id}<HouseholdPage {portfolio} />{/key}
{:else if portfolio}
  {#key id}<PortfolioPage {portfolio} {tab} />{/key}
{:else}
  <NotFound what="portfolio" />
{/if}
