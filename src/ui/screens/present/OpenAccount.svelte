<script lang="ts">
  import Wallet from '@lucide/svelte/icons/wallet';
  import { library } from '../../app/library.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import EmptyState from '../../kit/controls/EmptyState.svelte';
  import { href, navigate } from '../../kit/routing/router.svelte';

  const id = $props.id();

  let typed = $state('');
  let fault = $state('');

  // A list or a suggestion would show other clients' names, so the name must be typed in full.
  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const wanted = typed.trim().toLowerCase();
    const found = library.portfolios.filter(({ name }) => name.trim().toLowerCase() === wanted);
    if (found.length === 1)
      navigate(href(['portfolios', found[0].id, 'present'], { slide: 'trades' }), { replace: true });
    else if (found.length === 0) fault = 'No account has exactly that name.';
    else fault = 'Several accounts have that name. Start Present from the client’s portfolio.';
  }
</script>

<EmptyState title="No account is open" icon={Wallet}>
  Start Present from the client’s portfolio, or type the account’s full name. Accounts are not listed here, so
  that no other client’s name appears.
  {#snippet actions()}
    <form class="row tight" {onsubmit}>
      <label for={id}>Account name</label>
      <input {id} autocomplete="off" aria-invalid={fault ? true : undefined} bind:value={typed} />
      <Button type="submit" variant="primary">Show trades</Button>
    </form>
  {/snippet}
</EmptyState>
<p class="negative" role="alert">{fault}</p>

<style>
  p {
    text-align: center;
  }
</style>
