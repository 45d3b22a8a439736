<script lang="ts">
  import type { FieldProps } from '../../../kit/controls/field';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { formatQuantity } from '../../../kit/format/number';
  import { parseFigure } from '../../../kit/format/parseFigure';

  interface Props extends FieldProps {
    values: number[] | undefined;
    /** The values are fractions, shown and typed as percentages. */
    percent?: boolean;
  }

  let { values = $bindable(), percent, error, ...field }: Props = $props();

  // What was typed, and what is wrong with it, last until the values change.
  let typed = $derived<{ text: string; fault?: string }>({
    text: (values ?? []).map((value) => formatQuantity(percent ? value * 100 : value, 8)).join(', '),
  });

  function commit(text: string): void {
    const items = text.split(/[\s,;]+/).filter(Boolean);
    const figures = items.map((item) => parseFigure(item, percent ? -2 : 0));
    const unread = items[figures.indexOf(undefined)];
    typed = { text, fault: unread && `"${unread}" is not a number.` };
    if (!unread) values = figures.filter((figure) => figure !== undefined);
  }
</script>

<TextField {...field} value={typed.text} error={typed.fault ?? error} onchange={commit} />
