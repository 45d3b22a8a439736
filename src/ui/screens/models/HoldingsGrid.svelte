<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { CheckedRow } from '../../../engine/model/draftModel';
  import { isWhole, totalWeight } from '../../../engine/model/model';
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Field from '../../kit/controls/Field.svelte';
  import { formatDay, spellDates } from '../../kit/format/date';
  import { caption } from '../common/labels';
  import { indexNamesOn, percentOf, rowsInText, weightIn, type Row } from './rows';

  interface Props {
    dataSetId: string;
    rows: Row[];
    /** What the worker made of each row, once it has answered for these. */
    checked: readonly CheckedRow[];
    /** The holding that keeps the history from starting earlier. */
    startsWith?: string;
    focus?: boolean;
  }

  let { dataSetId, rows = $bindable(), checked, startsWith, focus = false }: Props = $props();

  const id = $props.id();
  const BLANK: Row = { label: '', percent: '' };

  let text = $state('');
  let table = $state<HTMLElement>();
  /** The rows as they were before the line above was typed in, which come back if it is emptied. */
  let before: Row[] | undefined;

  const securities = resource(() => engine.comparableSecurities(dataSetId), { watch: ['dataSets'] });
  const shown = $derived([...rows, BLANK]);
  const total = $derived(totalWeight(rows.map((row) => ({ weight: weightIn(row) ?? 0 }))));
  const gap = $derived(percentOf(Number(Math.abs(1 - total).toFixed(10))));

  function typeAll(typed: string): void {
    before ??= rows;
    text = typed;
    const kept = (row: Row): Row => ({ ...before?.find(({ label }) => label === row.label), ...row });
    rows = typed.trim() === '' ? before : rowsInText(typed, dataSetId).map(kept);
  }

  /** Once the grid itself is edited, the line no longer says what it holds. */
  function replace(at: number, ...found: Row[]): void {
    [text, before] = ['', undefined];
    rows = rows.toSpliced(at, 1, ...found);
  }

  /** Text with several holdings, or with a weight, fills the rows from here on. */
  function spread(at: number, typed: string): boolean {
    const found = rowsInText(typed, dataSetId);
    if (found.length < 2 && !(found[0]?.label && found[0].percent)) return false;
    const listed = new Set(found.map(({ label }) => label.toLowerCase()));
    // A ticker that was only offered gives way to the same one pasted.
    const stays = ({ label, percent }: Row): boolean => percent !== '' || !listed.has(label.toLowerCase());
    const [above, below] = [rows.slice(0, at), rows.slice(at + 1)].map((some) => some.filter(stays));
    [text, before] = ['', undefined];
    rows = [...above, ...found, ...below];
    return true;
  }

  function paste(event: ClipboardEvent, at: number, column: 'label' | 'percent'): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const found = rowsInText(pasted, dataSetId);
    if (column === 'percent' && found.length > 1 && found.every(({ label }) => label === '')) {
      found.forEach(({ percent }, k) => replace(at + k, { ...(rows[at + k] ?? BLANK), percent }));
      event.preventDefault();
    } else if (spread(at, pasted)) event.preventDefault();
  }

  async function moveDown(event: KeyboardEvent, at: number, column: string): Promise<void> {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    await tick();
    const next =
      column === 'label' ? `${at}-percent` : `${at + 1}-${rows[at + 1]?.label ? 'percent' : 'label'}`;
    table?.querySelector<HTMLInputElement>(`[data-cell="${next}"]`)?.select();
  }

  function fillWithCash(): void {
    const at = rows.findIndex(({ label }) => label.trim().toLowerCase() === 'cash');
    const held = at < 0 ? 0 : (weightIn(rows[at]) ?? 0);
    replace(at < 0 ? rows.length : at, {
      label: 'Cash',
      percent: percentOf(Number((held + 1 - total).toFixed(10))),
    });
  }

  function faultOf(row: Row, at: number): string | undefined {
    if (row.percent.trim() !== '' && weightIn(row) === undefined)
      return `“${row.percent}” is not a weight such as 12.5.`;
    return checked[at]?.fault;
  }
</script>

<Field label="Type or paste the holdings">
  {#snippet children(control)}
    <textarea
      {...control}
      rows={Math.min(text.split('\n').length, 5)}
      placeholder="VTI 60%, BND 35%, Cash 5%"
      spellcheck="false"
      value={text}
      oninput={(event) => typeAll(event.currentTarget.value)}
      {@attach (node) => void (focus && node.focus({ preventScroll: true }))}></textarea>
  {/snippet}
</Field>

<datalist id="{id}-tickers">
  {#each securities.value ?? [] as { value, label } (value)}<option {value}>{label}</option>{/each}
  {#each new Set(['Cash', ...indexNamesOn(dataSetId)]) as value (value)}<option {value}></option>{/each}
</datalist>

<table class="table" aria-label="Holdings" bind:this={table}>
  <thead>
    <tr>
      <th scope="col" class="ticker">Ticker or model</th>
      <th scope="col" class="weight numeric">Weight, %</th>
      <th scope="col">Holding</th>
      <th scope="col" class="end"><span class="visually-hidden">Remove</span></th>
    </tr>
  </thead>
  <tbody>
    {#each shown as row, at (at)}
      {@const { name, detail, firstClose, holding } = { ...checked[at] }}
      {@const fault = faultOf(row, at)}
      {@const described = { 'aria-describedby': `${id}-${at}`, 'aria-invalid': fault ? true : undefined }}
      <tr>
        <td>
          <input
            {...described}
            aria-label="Holding {at + 1}"
            data-cell="{at}-label"
            list="{id}-tickers"
            autocomplete="off"
            placeholder={row === BLANK ? 'Add' : undefined}
            value={row.label}
            oninput={(event) => replace(at, { label: event.currentTarget.value, percent: row.percent })}
            onchange={(event) => spread(at, event.currentTarget.value)}
            onpaste={(event) => paste(event, at, 'label')}
            onkeydown={(event) => moveDown(event, at, 'label')}
          />
        </td>
        <td>
          <input
            {...described}
            class="numeric"
            aria-label="Weight of {row.label.trim() || `holding ${at + 1}`}"
            data-cell="{at}-percent"
            inputmode="decimal"
            autocomplete="off"
            value={row.percent}
            oninput={(event) => replace(at, { ...row, percent: event.currentTarget.value })}
            onpaste={(event) => paste(event, at, 'percent')}
            onkeydown={(event) => moveDown(event, at, 'percent')}
          />
        </td>
        <td id="{id}-{at}" class="about">
          {#if fault}
            <p class="negative">{spellDates(fault)}</p>
          {:else if name}
            <p class:muted={!holding?.weight}>{name}</p>
            <p class="small muted">
              {caption(
                detail !== name && detail,
                firstClose !== undefined && `prices from ${formatDay(firstClose)}`,
                !holding?.weight && total > 0 && 'no weight, so not held',
              )}
            </p>
          {/if}
          {#if row.standIn !== undefined || (holding?.kind === 'security' && holding.symbol === startsWith)}
            <label class="row tight small">
              {row.standIn
                ? 'Before that, it moves as'
                : 'This limits the history. Stand-in for the earlier years:'}
              <input
                class="stand-in"
                aria-label="Stand-in for {row.label}"
                list="{id}-tickers"
                autocomplete="off"
                placeholder="Ticker"
                value={row.standIn ?? ''}
                oninput={(event) => replace(at, { ...row, standIn: event.currentTarget.value.trim() })}
              />
            </label>
          {/if}
        </td>
        <td>
          {#if row !== BLANK}
            <Button
              small
              variant="ghost"
              icon={X}
              label="Remove {row.label || 'this row'}"
              onclick={() => replace(at)}
            />
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
  <tfoot>
    <tr>
      <th scope="row">Total</th>
      <td class="numeric total" class:positive={isWhole(total)}>{percentOf(Number(total.toFixed(10)))}%</td>
      <td colspan="2">
        <div class="row tight">
          <span role="status" class={total > 1 ? 'negative' : 'muted'}>
            {#if total > 0 && !isWhole(total)}{gap}% {total > 1 ? 'too much' : 'is still to place'}{/if}
          </span>
          {#if total > 0 && total < 1 && !isWhole(total)}<Button small onclick={fillWithCash}>
              Hold it in cash
            </Button>{/if}
        </div>
      </td>
    </tr>
  </tfoot>
</table>

<style>
  textarea {
    min-height: 0;
    resize: none;
  }
  table {
    table-layout: fixed;
  }
  th,
  td {
    padding-inline: 0 var(--space-3);
  }
  tbody td {
    padding-block: 0.375rem;
    vertical-align: top;
  }
  .ticker {
    width: 9.5rem;
  }
  .weight {
    width: 5.75rem;
  }
  @media (max-width: 30rem) {
    .ticker {
      width: 6rem;
    }
  }
  .end {
    width: 2rem;
  }
  input {
    width: 100%;
    min-width: 0;
  }
  .about {
    line-height: 1.25;
    vertical-align: middle;
    overflow-wrap: anywhere;
  }
  label {
    margin-top: var(--space-1);
  }
  .stand-in {
    width: 6.5rem;
  }
  .total {
    padding-right: 1.25rem;
  }
  tfoot td[colspan] {
    height: 2.75rem;
    font-weight: 400;
  }
</style>
