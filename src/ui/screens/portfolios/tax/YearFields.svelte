<script lang="ts">
  import { civilDate, type Day } from '../../../../engine/calendar/day';
  import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import type { Realised } from '../../../../engine/portfolio/account/taxStatus';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { formatSignedAmount } from '../money';
  import { changeAccounts } from '../trading/changeAccounts';

  let { portfolio, day }: { portfolio: Portfolio; day: Day } = $props();

  const MOST = 1e12;
  const FIELDS = [
    { kind: 'elsewhere', term: 'shortTerm', label: 'Other short-term gains' },
    { kind: 'elsewhere', term: 'longTerm', label: 'Other long-term gains' },
    { kind: 'carried', term: 'shortTerm', label: 'Short-term loss carried in' },
    { kind: 'carried', term: 'longTerm', label: 'Long-term loss carried in' },
  ] as const;

  const all = $derived(portfolio.realised ?? []);
  const ofYear = (kind: Realised['kind']): Realised[] =>
    all.filter((entry) => entry.kind === kind && civilDate(entry.day).year === civilDate(day).year);

  function set({ kind, term }: (typeof FIELDS)[number], amount: number): Promise<void> {
    const [old] = ofYear(kind);
    const entry = {
      ...(old ?? { kind, day, shortTerm: '0', longTerm: '0' }),
      [term]: (kind === 'carried' ? -amount : amount).toFixed(2),
    };
    const kept = Number(entry.shortTerm) !== 0 || Number(entry.longTerm) !== 0 ? [entry] : [];
    return changeAccounts([portfolio], (one) => ({
      ...one,
      realised: [...all.filter((other) => other !== old), ...kept],
    }));
  }
</script>

<div class="fields">
  {#each FIELDS as field (field.label)}
    {@const stored = Number(ofYear(field.kind).at(0)?.[field.term] ?? 0)}
    <NumberField
      label={field.label}
      hint={field.kind === 'carried' ? 'From last year’s return.' : 'A minus sign is a loss.'}
      unit="USD"
      optional
      min={field.kind === 'carried' ? 0 : -MOST}
      max={MOST}
      value={(field.kind === 'carried' ? -stored : stored) || undefined}
      onchange={(amount = 0) => set(field, amount)}
    />
  {/each}
</div>
{#each ofYear('takeover') as { symbol, day: on, shortTerm, longTerm }, at (at)}
  <p class="small muted">
    {symbol} was paid out on {formatDay(on)}: {formatSignedAmount(shortTerm)} short-term and {formatSignedAmount(
      longTerm,
    )} long-term.
  </p>
{/each}
