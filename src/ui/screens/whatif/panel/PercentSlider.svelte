<script lang="ts">
  import Slider from '../../../kit/controls/Slider.svelte';
  import { changeText } from '../../common/settingWords';

  interface Props {
    label: string;
    hint?: string;
    /** A fraction. */
    value: number;
    /** In whole percent. A range that goes below 0 is shown with signs. */
    min: number;
    max: number;
    oninput: (value: number) => void;
    onchange: () => void;
  }

  let { label, hint, value, min, max, oninput, onchange }: Props = $props();
</script>

<Slider
  {label}
  {hint}
  {min}
  {max}
  value={Math.round(value * 100)}
  format={() => (min < 0 ? changeText(value) : changeText(value).replace('+', ''))}
  oninput={(percent) => oninput(percent / 100)}
  {onchange}
/>
