<script lang="ts">
  import { formatSignedPercent, toneOf } from '../format/number';

  interface Props {
    value: number | null | undefined;
    /** Must show the sign, which also decides the colour. */
    format?: (value: number | null | undefined) => string;
  }

  let { value, format = formatSignedPercent }: Props = $props();

  const text = $derived(format(value));
</script>

<span class={['numeric', toneOf(text)]}>{text}</span>
