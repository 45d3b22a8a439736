<script lang="ts">
  import { ACCOUNT_TYPE_NAMES, isDeferred } from '../../../../engine/portfolio/account/accountType';
  import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import { ACCOUNT_TYPES } from '../../../../engine/portfolio/account/taxStatus';
  import { library } from '../../../app/library.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { onDemo } from '../onDemo';
  import { changeAccounts } from '../trading/changeAccounts';

  let { portfolio }: { portfolio: Portfolio } = $props();

  let refused = $state<string>();

  const TYPES = ACCOUNT_TYPES.map((value) => ({ value, label: ACCOUNT_TYPE_NAMES[value] }));

  /** An account that joins a household takes its spelling, its budget and its rates. */
  function join(typed: string): void {
    const name = typed.trim().toLowerCase();
    const others = library.portfolios.filter(
      ({ id, household }) => id !== portfolio.id && household?.toLowerCase() === name,
    );
    refused = others.some((other) => onDemo(other) !== onDemo(portfolio))
      ? 'A demo account and a real one cannot share a household.'
      : undefined;
    if (refused) return;
    const lead = others.find((other) => !isDeferred(other))?.rules;
    const rules = {
      ...portfolio.rules,
      ...(lead && { taxRates: lead.taxRates, gainsBudget: lead.gainsBudget }),
    };
    const household = others.at(0)?.household ?? (typed.trim() || undefined);
    if (household === portfolio.household) return;
    const message = lead && `Joined ${household}, with its gains budget and tax rates`;
    void changeAccounts(
      [portfolio],
      (one) => ({ ...one, household, rules, sharesTarget: undefined }),
      message,
    );
  }
</script>

<Select
  label="Account type"
  options={TYPES}
  value={portfolio.accountType ?? 'taxable'}
  onchange={(accountType) => changeAccounts([portfolio], (one) => ({ ...one, accountType }))}
/>
<TextField
  label="Household"
  hint="The same name on each of a client’s accounts."
  placeholder="None"
  value={portfolio.household ?? ''}
  error={refused}
  onchange={join}
/>
