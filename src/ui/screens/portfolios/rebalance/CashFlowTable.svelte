<script lang="ts">
  import type { Proposal } from '../../../../engine/portfolio/proposal';
  import { formatAmount } from '../money';

  let { proposal }: { proposal: Pick<Proposal, 'cashFlow'> } = $props();

  const steps = $derived.by(() => {
    const { opening, deposit, sales, purchases, fees, closing } = proposal.cashFlow;
    const withdrawing = deposit.startsWith('-');
    const moved = {
      sign: withdrawing ? '−' : '+',
      label: withdrawing ? 'Withdrawal' : 'Deposit',
      amount: deposit.replace('-', ''),
    };
    return [
      { sign: '', label: 'Cash now', amount: opening },
      ...(Number(deposit) === 0 ? [] : [moved]),
      { sign: '+', label: 'Sales', amount: sales },
      { sign: '−', label: 'Purchases', amount: purchases },
      { sign: '−', label: 'Fees', amount: fees },
      { sign: '=', label: 'Cash after', amount: closing },
    ];
  });
</script>

<dl aria-label="Cash, reconciled">
  {#each steps as { sign, label, amount } (label)}
    <div>
      <dt class="small muted">{sign} {label}</dt>
      <dd>{formatAmount(amount)}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(6.5rem, 1fr));
    gap: var(--space-2) var(--space-3);
  }
  dd {
    font-variant-numeric: tabular-nums;
  }
  div:last-child dd {
    font-weight: 600;
  }
</style>
