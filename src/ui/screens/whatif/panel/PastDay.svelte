<script lang="ts">
  import { isoDate, parseDay } from '../../../../engine/calendar/day';
  import DateField from '../../../kit/controls/DateField.svelte';

  interface Props {
    label: string;
    hideLabel?: boolean;
    /** In ISO form, as a scenario holds it. */
    date: string;
    min: number;
    max: number;
    onchange: (date: string) => void;
  }

  let { date, onchange, ...field }: Props = $props();
</script>

<DateField
  {...field}
  value={parseDay(date)}
  onchange={(day) => day === undefined || onchange(isoDate(day))}
/>
