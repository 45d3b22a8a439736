<script lang="ts">
  import { untrack } from 'svelte';
  import type { StatedAccount } from '../../../../../workers/portfolios/handlers';
  import { accountOf } from '../../../../engine/portfolio/account/accountOf';
  import { retyped, withAccount } from '../../../../engine/portfolio/edits';
  import type { Account, Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import type { Source } from '../../../../formats/reading';
  import { engine } from '../../../app/engine';
  import Button from '../../../kit/controls/Button.svelte';
  import DateField from '../../../kit/controls/DateField.svelte';
  import Dialog from '../../../kit/controls/Dialog.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { accountSummary } from './accountSummary';
  import { editPortfolio } from '../editPortfolio';
  import Notes from '../Notes.svelte';
  import SourcePicker from './SourcePicker.svelte';
  import { localDay } from '../../../app/clock';
  import TypedGrid from './TypedGrid.svelte';
  import { cashLine, HOLDING_FIELDS, holdingRows, linesOf } from './typedRows';

  let { portfolio, onclose }: { portfolio: Portfolio; onclose: () => void } = $props();

  const opened = untrack(() => portfolio);

  let basis = $state.raw<Account>(opened);
  let rows = $state.raw(holdingRows(opened.holdings));
  let cash = $state<number | undefined>(Number(opened.cash));
  let asOf = $state(opened.asOf);
  let file = $state.raw<{ accounts: readonly StatedAccount[]; warnings: readonly string[] }>();
  let chosen = $state('0');
  let error = $state<string>();

  function load({ account, asOf: day }: StatedAccount): void {
    [basis, rows, cash, asOf] = [account, holdingRows(account.holdings), Number(account.cash), day];
  }

  async function onsource(source: Source): Promise<void> {
    file = await engine.readAccounts(source, localDay());
    const at = Math.max(
      0,
      file.accounts.findIndex(({ name }) => name !== '' && portfolio.name.includes(name)),
    );
    chosen = String(at);
    load(file.accounts[at]);
  }

  async function submit(): Promise<void> {
    try {
      const account = retyped(basis, accountOf([...linesOf(rows), cashLine(cash)], asOf).account);
      if (
        JSON.stringify([portfolio.holdings, portfolio.cash]) !==
        JSON.stringify([opened.holdings, opened.cash])
      ) {
        throw new Error('The holdings were changed in another tab. Close this and edit them again.');
      }
      if (
        await editPortfolio(portfolio.id, (current) => withAccount(current, account, asOf), 'Holdings saved')
      )
        onclose();
    } catch (thrown) {
      error = thrown instanceof Error ? thrown.message : String(thrown);
    }
  }
</script>

<Dialog title="Edit holdings" wide {onclose}>
  <SourcePicker hint="Replace the rows from a newer broker’s file, or edit them below." {onsource} />
  {#if file}
    {@const { accounts, warnings } = file}
    {#if accounts.length > 1}
      <Select
        label="Account in the file"
        options={accounts.map(({ name, account }, at) => ({
          value: String(at),
          label: `${name}: ${accountSummary(account)}`,
        }))}
        bind:value={chosen}
        onchange={(at) => load(accounts[Number(at)])}
      />
    {/if}
    <Notes notes={[...warnings, ...accounts[Number(chosen)].notes]} />
  {/if}
  <TypedGrid name="Holdings" fields={HOLDING_FIELDS} bind:rows />
  <div class="fields">
    <NumberField label="Cash" unit="USD" optional bind:value={cash} />
    <DateField
      label="Holdings as of"
      hint="Later splits and takeovers are offered as updates."
      value={asOf}
      onchange={(day) => (asOf = day ?? asOf)}
    />
  </div>
  {#if error}<Notice tone="error">{error}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" onclick={submit}>Save holdings</Button>
  {/snippet}
</Dialog>
